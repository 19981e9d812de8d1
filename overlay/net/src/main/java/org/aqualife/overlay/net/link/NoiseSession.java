package org.aqualife.overlay.net.link;

import com.southernstorm.noise.protocol.CipherStatePair;
import com.southernstorm.noise.protocol.HandshakeState;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Objects;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;

/** The cryptography of one connection: a hello each way, which names its sender, and then sealed frames. */
final class NoiseSession {
    private static final String PROTOCOL = "NoisePSK_NN_25519_ChaChaPoly_SHA256";
    private static final byte[] PROLOGUE = "aqualife link 1".getBytes(StandardCharsets.US_ASCII);
    private static final int KEY_BYTES = 32;
    private static final int MAC_BYTES = 16;
    private static final int ID_BYTES = 2 * Long.BYTES;

    /** The size of a hello without padding. */
    static final int HELLO_BYTES = KEY_BYTES + ID_BYTES + MAC_BYTES;

    private final HandshakeState handshake;
    private @Nullable CipherStatePair ciphers;

    NoiseSession(Bytes key, boolean initiator, byte[] challenge) {
        try {
            handshake = new HandshakeState(PROTOCOL, initiator ? HandshakeState.INITIATOR : HandshakeState.RESPONDER);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(PROTOCOL + " is not available", e);
        }
        handshake.setPreSharedKey(key.toArray(), 0, key.size());
        byte[] prologue = ByteBuffer.allocate(PROLOGUE.length + challenge.length)
                .put(PROLOGUE)
                .put(challenge)
                .array();
        handshake.setPrologue(prologue, 0, prologue.length);
        handshake.start();
    }

    byte[] writeHello(PeerId self) {
        return writeHello(self, 0);
    }

    byte[] writeHello(PeerId self, int padding) {
        byte[] id = ByteBuffer.allocate(ID_BYTES + padding)
                .putLong(self.identity())
                .putLong(self.incarnation())
                .array();
        byte[] hello = new byte[HELLO_BYTES + padding];
        try {
            handshake.writeMessage(hello, 0, id, 0, id.length);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("a hello did not fit its buffer", e);
        }
        splitIfDone();
        return hello;
    }

    /** Ignores whatever follows the id, which leaves a later release room to say more. */
    PeerId readHello(byte[] hello) throws GeneralSecurityException {
        byte[] payload = new byte[hello.length];
        if (hello.length < HELLO_BYTES) {
            throw new GeneralSecurityException("too short for a hello");
        }
        handshake.readMessage(hello, 0, hello.length, payload, 0);
        splitIfDone();
        ByteBuffer id = ByteBuffer.wrap(payload);
        return new PeerId(id.getLong(), id.getLong());
    }

    private void splitIfDone() {
        if (handshake.getAction() == HandshakeState.SPLIT) {
            ciphers = handshake.split();
            handshake.destroy();
        }
    }

    byte[] seal(Frame frame) {
        int length = 1 + frame.body().size();
        byte[] sealed = new byte[length + MAC_BYTES];
        ByteBuffer.wrap(sealed).put((byte) frame.kind()).put(frame.body().toBuffer());
        try {
            Objects.requireNonNull(ciphers).getSender().encryptWithAd(null, sealed, 0, sealed, 0, length);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("a frame did not fit its buffer", e);
        }
        return sealed;
    }

    Frame open(byte[] sealed) throws GeneralSecurityException {
        if (sealed.length <= MAC_BYTES) {
            throw new GeneralSecurityException("too short for a frame");
        }
        byte[] plain = new byte[sealed.length];
        int length =
                Objects.requireNonNull(ciphers).getReceiver().decryptWithAd(null, sealed, 0, plain, 0, sealed.length);
        return new Frame(Byte.toUnsignedInt(plain[0]), Bytes.of(Arrays.copyOfRange(plain, 1, length)));
    }
}
