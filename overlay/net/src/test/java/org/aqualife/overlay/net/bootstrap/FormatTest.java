package org.aqualife.overlay.net.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.host.Listing;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.junit.jupiter.api.Test;

class FormatTest {
    private static final InetAddress SERVER = IpLiteral.parse("198.51.100.7").orElseThrow();
    private static final Address V4 = new Address("192.0.2.1", 24_780);
    private static final Address V6 = new Address("2001:db8:0:0:0:0:0:1", 65_535);

    private static byte[] hex(String spaced) {
        return HexFormat.of().parseHex(spaced.replace(" ", ""));
    }

    @Test
    void aRequestIsEncodedAsItAlwaysWas() {
        Request request = new Request(1, 2, 65_534, new Listing(3, 4, true));
        byte[] golden = hex("41514253 01 3f 0000000000000001 0000000000000002 0000000000000003 0000000000000004 fffe 01"
                + "00".repeat(31));

        assertThat(request.encode()).isEqualTo(golden);
        assertThat(Request.decode(ByteBuffer.wrap(golden))).contains(request);
    }

    @Test
    void aReplyIsEncodedAsItAlwaysWasAndALoopbackContactBecomesTheServersAddress() {
        byte[] golden = hex(
                "41514253 01 21 0000000000000001 03 04 c0000201 60cc 10 20010db8000000000000000000000001 ffff 00 0005");

        assertThat(new Reply(1, List.of(V4, V6, new Address("127.0.0.9", 5))).encode())
                .isEqualTo(golden);
        assertThat(Reply.decode(ByteBuffer.wrap(golden), SERVER))
                .contains(new Reply(1, List.of(V4, V6, new Address("198.51.100.7", 5))));
    }

    @Test
    void theLongestReplyIsNoLongerThanARequest() {
        assertThat(new Reply(1, Collections.nCopies(Reply.MAX_CONTACTS, V6)).encode())
                .hasSameSizeAs(new Request(1, 1, 1, new Listing(1, 1, false)).encode());
    }

    @Test
    void aReplyThatIsCutShortOrOverfullIsRefused() {
        byte[] whole = new Reply(1, List.of(V4, V6)).encode();
        for (int length = 0; length < whole.length; length++) {
            assertThat(Reply.decode(ByteBuffer.wrap(whole, 0, length), SERVER)).isEmpty();
        }
        byte[] overfull = hex("41514253 01 21 0000000000000001 04" + "00 0005".repeat(4));
        assertThat(Reply.decode(ByteBuffer.wrap(overfull), SERVER)).isEmpty();
    }
}
