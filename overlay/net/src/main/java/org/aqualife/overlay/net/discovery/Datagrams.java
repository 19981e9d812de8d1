package org.aqualife.overlay.net.discovery;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.net.wire.Codec;
import org.aqualife.overlay.net.wire.MalformedException;

/** The format of one world's datagrams. May be used from any thread. */
public final class Datagrams {
    static final int MAX_BYTES = 8 * 1024;

    private static final byte[] SIGNATURE = {'A', 'Q', 'U', 'A', 1};
    private static final int HEADER_BYTES = SIGNATURE.length + Long.BYTES;
    private static final int MAC_BYTES = 16;
    private static final String ALGORITHM = "HmacSHA256";

    /** Why a datagram was not for this peer. */
    enum Fault {
        FOREIGN("it is from another program or release"),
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

    /** The tag depends on the world's name alone, which is what tells a wrong passphrase from another world */
    public Datagrams(long tag, Bytes key, Codec codec) {
        this.tag = tag;
        this.key = key;
        this.codec = codec;
    }

    byte[] seal(Contact from, Message message) {
        byte[] body = Codec.pack(new Body(from, Bytes.of(codec.encode(message))));
        int signed = HEADER_BYTES + body.length;
        if (signed + MAC_BYTES > MAX_BYTES) {
            throw new IllegalArgumentException("a datagram has at most " + MAX_BYTES + " bytes");
        }
        ByteBuffer out = ByteBuffer.allocate(signed + MAC_BYTES);
        out.put(SIGNATURE).putLong(tag).put(body);
        return out.put(mac(out.array(), signed)).array();
    }

    /** Nothing is decoded before the MAC has been checked. Empty if the message is of an unknown type. */
    Optional<Heard> open(byte[] datagram) throws Rejected {
        int signed = datagram.length - MAC_BYTES;
        if (signed < HEADER_BYTES || !Arrays.equals(SIGNATURE, Arrays.copyOf(datagram, SIGNATURE.length))) {
            throw new Rejected(Fault.FOREIGN);
        }
        if (ByteBuffer.wrap(datagram).getLong(SIGNATURE.length) != tag) {
            throw new Rejected(Fault.OTHER_WORLD);
        }
        if (!MessageDigest.isEqual(mac(datagram, signed), Arrays.copyOfRange(datagram, signed, datagram.length))) {
            throw new Rejected(Fault.OTHER_PASSPHRASE);
        }
        try {
            Body body = Codec.unpack(Arrays.copyOfRange(datagram, HEADER_BYTES, signed), Body.class);
            return codec.decode(body.message().toArray()).map(message -> new Heard(body.from(), message));
        } catch (MalformedException e) {
            throw new Rejected(Fault.MALFORMED);
        }
    }

    private byte[] mac(byte[] bytes, int length) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key.toArray(), ALGORITHM));
            mac.update(bytes, 0, length);
            return Arrays.copyOf(mac.doFinal(), MAC_BYTES);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(ALGORITHM + " is not available", e);
        }
    }
}
