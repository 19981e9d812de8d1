package org.aqualife.overlay.net.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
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
    private final Datagrams format = new Datagrams(7, Bytes.ofText("key"), Codec.standard());
    private final Contact sender = new Contact(new PeerId(1, 2), new Key(3, 4), "a", List.of());
    private final Payload message = new Payload(Bytes.ofText("b"));

    private static void assertRejected(Datagrams by, byte[] datagram, Fault... why) {
        assertThatExceptionOfType(Rejected.class)
                .isThrownBy(() -> by.open(datagram))
                .satisfies(e -> assertThat(e.fault).isIn((Object[]) why));
    }

    @Test
    void aDatagramIsLaidOutAsDocumented() throws Rejected {
        byte[] golden = HexFormat.of()
                .parseHex("4151554101" + "0000000000000007" + "02040608016100" + "03010162"
                        + "e2ca95032fcfe814a82bd4d4a870d66d");

        assertThat(format.seal(sender, message)).isEqualTo(golden);
        assertThat(format.open(golden)).contains(new Datagrams.Heard(sender, message));
    }

    @Test
    void aWrongPassphraseIsToldFromAnotherWorld() {
        byte[] datagram = format.seal(sender, message);

        assertRejected(new Datagrams(7, Bytes.ofText("yek"), Codec.standard()), datagram, Fault.OTHER_PASSPHRASE);
        assertRejected(new Datagrams(8, Bytes.ofText("key"), Codec.standard()), datagram, Fault.OTHER_WORLD);
    }

    @Test
    void aMessageOfAnUnknownTypeIsSkipped() throws Rejected {
        Datagrams later = new Datagrams(7, Bytes.ofText("key"), new Codec(Map.of(999, Payload.class)));

        assertThat(format.open(later.seal(sender, message))).isEmpty();
    }

    @Test
    void noBitCanBeChangedUnnoticed() {
        byte[] datagram = format.seal(sender, message);
        for (int bit = 0; bit < datagram.length * 8; bit++) {
            byte[] damaged = datagram.clone();
            damaged[bit / 8] ^= (byte) (1 << (bit % 8));
            assertRejected(format, damaged, Fault.FOREIGN, Fault.OTHER_WORLD, Fault.OTHER_PASSPHRASE);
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
