package org.aqualife.overlay.net.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import com.southernstorm.noise.protocol.CipherState;
import com.southernstorm.noise.protocol.Noise;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import org.aqualife.app.fuzz.Nonsense;
import org.aqualife.app.fuzz.Target;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.wire.Codec;
import org.aqualife.overlay.net.wire.MessageTarget;
import org.aqualife.overlay.peer.Payload;

/** Takes the input as a stranger's datagram, and then as the body of a member's, since no mutation gets past a MAC. */
public final class DatagramTarget implements Target {
    private static final Bytes KEY = Bytes.of(new byte[32]);
    private static final Codec CODEC = Codec.standard();
    private static final int HEADER_BYTES = 21;
    private static final int MAC_BYTES = 16;
    private static final long TAG = 7;

    private record Body(Contact from, Bytes message) {}

    private final byte[] header = Arrays.copyOf(
            new Datagrams(TAG, KEY, CODEC)
                    .seal(new Contact(new PeerId(1, 1), new Key(1, 1), "", List.of()), new Payload(Bytes.EMPTY)),
            HEADER_BYTES);

    @Override
    public byte[] sample(Nonsense values) {
        byte[] message = new MessageTarget().sample(values);
        return message.length > Datagrams.MAX_BYTES
                ? sample(values)
                : Codec.pack(new Body(values.of(Contact.class), Bytes.of(message)));
    }

    @Override
    public boolean read(byte[] input) throws GeneralSecurityException {
        byte[] forged = ByteBuffer.allocate(HEADER_BYTES + input.length)
                .put(header)
                .put(input)
                .array();
        assertThat(opens(input) || opens(forged)).as("opened without the key").isFalse();
        CipherState cipher = Noise.createCipher("ChaChaPoly");
        cipher.initializeKey(KEY.toArray(), 0);
        cipher.setNonce(ByteBuffer.wrap(header).getLong(HEADER_BYTES - Long.BYTES));
        byte[] sealed = Arrays.copyOf(header, forged.length + MAC_BYTES);
        cipher.encryptWithAd(header, input, 0, sealed, HEADER_BYTES, input.length);
        return opens(sealed);
    }

    private static boolean opens(byte[] datagram) {
        try {
            return new Datagrams(TAG, KEY, CODEC).open(datagram).isPresent();
        } catch (Datagrams.Rejected refused) {
            return false;
        }
    }
}
