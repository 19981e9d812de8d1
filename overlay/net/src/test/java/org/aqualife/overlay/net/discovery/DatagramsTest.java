package org.aqualife.overlay.net.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.discovery.Datagrams.Fault;
import org.aqualife.overlay.net.discovery.Datagrams.Rejected;
import org.aqualife.overlay.net.wire.Codec;
import org.aqualife.overlay.peer.Payload;
import org.junit.jupiter.api.Test;

class DatagramsTest {
    private final Datagrams format = new Datagrams(7, key("key"), Codec.standard());
    private final Contact sender = new Contact(new PeerId(1, 2), new Key(3, 4), "a", List.of());
    private final Payload message = new Payload(Bytes.ofText("b"));

    static Bytes key(String word) {
        return Bytes.of(Arrays.copyOf(Bytes.ofText(word).toArray(), 32));
    }

    private static void assertRejected(Datagrams by, byte[] datagram, Fault... why) {
        assertThatExceptionOfType(Rejected.class)
                .isThrownBy(() -> by.open(datagram))
                .satisfies(e -> assertThat(e.fault).isIn((Object[]) why));
    }

    @Test
    void aDatagramIsLaidOutAsDocumented() throws Rejected, GeneralSecurityException {
        byte[] datagram = format.seal(sender, message);

        // The JDK's own cipher stands in for any other reader of docs/wire.md.
        long serial = ByteBuffer.wrap(datagram).getLong(13);
        byte[] nonce = ByteBuffer.allocate(12)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(4, serial)
                .array();
        Cipher cipher = Cipher.getInstance("ChaCha20-Poly1305");
        cipher.init(
                Cipher.DECRYPT_MODE, new SecretKeySpec(key("key").toArray(), "ChaCha20"), new IvParameterSpec(nonce));
        cipher.updateAAD(datagram, 0, 21);
        assertThat(HexFormat.of().formatHex(datagram)).startsWith("4151554101" + "0000000000000007");
        assertThat(HexFormat.of().formatHex(cipher.doFinal(datagram, 21, datagram.length - 21)))
                .isEqualTo("02040608016100" + "03010162");
        assertThat(format.open(datagram)).contains(new Datagrams.Heard(sender, message));
    }

    @Test
    void aDatagramThatIsReplayedOrOlderThanTheLastIsDropped() throws Rejected {
        byte[] first = format.seal(sender, message);
        byte[] second = format.seal(sender, message);

        assertThat(format.open(second)).isPresent();

        assertThat(format.open(second)).isEmpty();
        assertThat(format.open(first)).isEmpty();
        assertThat(format.open(format.seal(sender, message))).isPresent();
    }

    @Test
    void aWrongPassphraseIsToldFromAnotherWorld() {
        byte[] datagram = format.seal(sender, message);

        assertRejected(new Datagrams(7, key("yek"), Codec.standard()), datagram, Fault.OTHER_PASSPHRASE);
        assertRejected(new Datagrams(8, key("key"), Codec.standard()), datagram, Fault.OTHER_WORLD);
    }

    @Test
    void aMessageOfAnUnknownTypeIsSkipped() throws Rejected {
        Datagrams later = new Datagrams(7, key("key"), new Codec(Map.of(999, Payload.class)));

        assertThat(format.open(later.seal(sender, message))).isEmpty();
    }

    @Test
    void noBitCanBeChangedUnnoticed() {
        byte[] datagram = format.seal(sender, message);
        for (int bit = 0; bit < datagram.length * 8; bit++) {
            byte[] damaged = datagram.clone();
            damaged[bit / 8] ^= (byte) (1 << (bit % 8));
            assertRejected(
                    format, damaged, Fault.FOREIGN, Fault.OTHER_RELEASE, Fault.OTHER_WORLD, Fault.OTHER_PASSPHRASE);
        }
    }

    @Property(seed = "3")
    void arbitraryBytesAreRejectedEvenBehindTheRightHeader(@ForAll byte[] bytes) {
        int header = 13;
        byte[] disguised = ByteBuffer.allocate(header + bytes.length)
                .put(format.seal(sender, message), 0, header)
                .put(bytes)
                .array();

        assertRejected(format, bytes, Fault.FOREIGN);
        assertRejected(format, disguised, Fault.FOREIGN, Fault.OTHER_PASSPHRASE);
    }
}
