package org.aqualife.overlay.net.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.peer.Payload;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class CodecTest {
    private enum Side {
        LEFT,
        RIGHT
    }

    private record Primitives(boolean a, byte b, short c, char d, int e, long f, float g, double h) {}

    private record Parts(
            String text,
            Side side,
            List<List<Integer>> rows,
            @Nullable Address here,
            @Nullable Long none) implements Message {}

    private record Tree(List<Tree> children) {}

    private record Anything(Object value) {}

    private final Codec standard = Codec.standard();

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    @Test
    void primitivesAreLaidOutAsDocumented() throws MalformedException {
        Primitives value = new Primitives(true, (byte) -1, (short) 2, 'A', -1, 64, 1f, 1d);
        byte[] bytes = hex("01 ff 0200 4100 01 8001 0000803f 000000000000f03f");

        assertThat(Codec.pack(value)).isEqualTo(bytes);
        assertThat(Codec.unpack(bytes, Primitives.class)).isEqualTo(value);
    }

    @Test
    void textEnumsListsAndNullsAreLaidOutAsDocumented() throws MalformedException {
        Codec codec = new Codec(Map.of(200, Parts.class));
        Parts value = new Parts("魚", Side.RIGHT, List.of(List.of(1), List.of()), new Address("h", 1), null);
        byte[] bytes = hex("c801 03e9ad9a 01 02 0102 00 01 0168 02 00");

        assertThat(codec.encode(value)).isEqualTo(bytes);
        assertThat(codec.decode(bytes)).contains(value);
    }

    @Test
    void aMessageOfAnUnknownTypeIsSkipped() throws MalformedException {
        assertThat(standard.decode(hex("ff7f 010203"))).isEmpty();
    }

    @Test
    void aHugeDeclaredLengthIsRefusedBeforeAnythingIsAllocated() {
        assertThatExceptionOfType(MalformedException.class)
                .isThrownBy(() -> standard.decode(hex("01 ffffffff07")))
                .withMessageContaining("2147483647 runs past the end");
    }

    @Test
    void aRecordsOwnChecksApplyToWhatIsDecoded() {
        assertThatExceptionOfType(MalformedException.class)
                .isThrownBy(() -> Codec.unpack(hex("0168 00"), Address.class))
                .withMessageContaining("port 0");
    }

    @Test
    void aMessageThatIsCutShortOrTooLongIsMalformed() {
        for (Class<? extends Message> type : MessageTypes.BY_ID.values()) {
            byte[] whole = standard.encode(Samples.of(type));
            for (int length = 0; length <= whole.length + 1; length++) {
                byte[] wrong = Arrays.copyOf(whole, length);
                if (length != whole.length) {
                    assertThatExceptionOfType(MalformedException.class).isThrownBy(() -> standard.decode(wrong));
                }
            }
        }
    }

    @Test
    void aMessageLargerThanAFrameIsNotEncoded() {
        assertThatRuntimeException()
                .isThrownBy(() -> standard.encode(new Payload(Bytes.of(new byte[Codec.MAX_BYTES]))))
                .withMessageContaining("overflow");
    }

    @Test
    void typesOfUnboundedDepthOrOpenClassCannotTravel() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Codec.pack(new Tree(List.of())))
                .withMessageContaining("contains itself");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Codec.pack(new Anything("x")))
                .withMessageContaining("no wire format");
    }

    @Property(seed = "1", tries = 3000)
    void arbitraryBytesAreRefusedOrMakeAMessage(@ForAll @IntRange(max = 63) int id, @ForAll byte[] body) {
        byte[] bytes = new byte[1 + body.length];
        bytes[0] = (byte) id;
        System.arraycopy(body, 0, bytes, 1, body.length);
        assertRefusedOrStable(bytes);
    }

    @Property(seed = "2", tries = 3000)
    void aDamagedMessageIsRefusedOrMakesAMessage(
            @ForAll @IntRange(max = 999) int which, @ForAll @IntRange(max = 999) int where, @ForAll byte damage) {
        List<Class<? extends Message>> types = List.copyOf(new TreeMap<>(MessageTypes.BY_ID).values());
        byte[] bytes = standard.encode(Samples.of(types.get(which % types.size())));
        bytes[where % bytes.length] = damage;
        assertRefusedOrStable(bytes);
    }

    /** Anything thrown but a {@link MalformedException} fails the test. */
    private void assertRefusedOrStable(byte[] bytes) {
        Optional<Message> decoded;
        try {
            decoded = standard.decode(bytes);
        } catch (MalformedException refused) {
            return;
        }
        assertThat(decoded.stream())
                .allSatisfy(message ->
                        assertThat(standard.decode(standard.encode(message))).contains(message));
    }
}
