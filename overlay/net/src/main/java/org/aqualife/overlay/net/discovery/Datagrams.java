package org.aqualife.overlay.net.discovery;

import com.southernstorm.noise.protocol.CipherState;
import com.southernstorm.noise.protocol.Noise;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.loop.BoundedMap;
import org.aqualife.overlay.net.wire.Codec;
import org.aqualife.overlay.net.wire.MalformedException;

/** The format of one world's datagrams. May be used from any thread. */
public final class Datagrams {
    static final int MAX_BYTES = 8 * 1024;

    private static final byte[] SIGNATURE = {'A', 'Q', 'U', 'A', 1};
    private static final int VERSION_AT = SIGNATURE.length - 1;
    private static final int HEADER_BYTES = SIGNATURE.length + 2 * Long.BYTES;
    private static final int MAC_BYTES = 16;
    private static final int MAX_SENDERS = 4_096;

    /** Why a datagram was not for this peer. */
    public enum Fault {
        FOREIGN("it is from another program"),
        OTHER_RELEASE("it is from another release"),
        OTHER_WORLD("it is from another world"),
        OTHER_PASSPHRASE("it is from this world, but the passphrase differs"),
        MALFORMED("it is malformed");

        final String reason;

        Fault(String reason) {
            this.reason = reason;
        }
    }

    static final class Rejected extends Exception {
        final Fault fault;

        Rejected(Fault fault) {
            super(fault.reason, null, false, false);
            this.fault = fault;
        }
    }

    record Heard(Contact from, Message message) {}

    private record Body(Contact from, Bytes message) {}

    private final long tag;
    private final Bytes key;
    private final Codec codec;

    /** The highest serial number of each sender. */
    private final Map<PeerId, Long> latest = BoundedMap.lru(MAX_SENDERS);

    /** It is also the nonce. All peers share the key, so each run counts on from a random place. */
    private long serial = new SecureRandom().nextLong() >>> 2;

    /** The tag depends on the world's name alone, which is what tells a wrong passphrase from another world */
    public Datagrams(long tag, Bytes key, Codec codec) {
        this.tag = tag;
        this.key = key;
        this.codec = codec;
    }

    synchronized byte[] seal(Contact from, Message message) {
        byte[] body = Codec.pack(new Body(from, Bytes.of(codec.encode(message))));
        if (HEADER_BYTES + body.length + MAC_BYTES > MAX_BYTES) {
            throw new IllegalArgumentException("a datagram has at most " + MAX_BYTES + " bytes");
        }
        byte[] header = ByteBuffer.allocate(HEADER_BYTES)
                .put(SIGNATURE)
                .putLong(tag)
                .putLong(++serial)
                .array();
        byte[] datagram = Arrays.copyOf(header, HEADER_BYTES + body.length + MAC_BYTES);
        try {
            cipher(serial).encryptWithAd(header, body, 0, datagram, HEADER_BYTES, body.length);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("a datagram could not be encrypted", e);
        }
        return datagram;
    }

    /**
     * Nothing is decoded before the MAC has been checked. Empty if the message is of an unknown type, or if this or a
     * later datagram of the same sender has been here before. No lock is held until then, so that strangers cannot hold up the event loop's sending.
     */
    Optional<Heard> open(byte[] datagram) throws Rejected {
        int sealed = datagram.length - HEADER_BYTES;
        int difference = Arrays.mismatch(SIGNATURE, datagram);
        if (difference == VERSION_AT && datagram.length > VERSION_AT) {
            throw new Rejected(Fault.OTHER_RELEASE);
        }
        if (sealed < MAC_BYTES || difference < SIGNATURE.length) {
            throw new Rejected(Fault.FOREIGN);
        }
        ByteBuffer header =
                ByteBuffer.wrap(Arrays.copyOf(datagram, HEADER_BYTES)).position(SIGNATURE.length);
        if (header.getLong() != tag) {
            throw new Rejected(Fault.OTHER_WORLD);
        }
        long number = header.getLong();
        if (number < 0) {
            throw new Rejected(Fault.FOREIGN);
        }
        byte[] plain = new byte[sealed - MAC_BYTES];
        try {
            cipher(number).decryptWithAd(header.array(), datagram, HEADER_BYTES, plain, 0, sealed);
        } catch (GeneralSecurityException e) {
            throw new Rejected(Fault.OTHER_PASSPHRASE);
        }
        try {
            Body body = Codec.unpack(plain, Body.class);
            return isFresh(body.from().id(), number)
                    ? codec.decode(body.message().toArray()).map(message -> new Heard(body.from(), message))
                    : Optional.empty();
        } catch (MalformedException e) {
            throw new Rejected(Fault.MALFORMED);
        }
    }

    private synchronized boolean isFresh(PeerId sender, long number) {
        if (number <= latest.getOrDefault(sender, -1L)) {
            return false;
        }
        latest.put(sender, number);
        return true;
    }

    private CipherState cipher(long nonce) throws GeneralSecurityException {
        CipherState cipher = Noise.createCipher("ChaChaPoly");
        cipher.initializeKey(key.toArray(), 0);
        cipher.setNonce(nonce);
        return cipher;
    }
}
