package org.aqualife.aquarium.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Life;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.water.Crossing;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.aquarium.water.Side;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Hash;
import org.junit.jupiter.api.Test;

/** These bytes are released: a change that fails here splits a world of two releases. */
class EncodingTest {
    private static final String LOOK = "01 05 ff8001 020304 a0b0c0 0000002a 008040";
    private static final String NAMES =
            "0000000000000007 0000000000000002 0012" + LOOK + "0001 41 0000000000000009 0001 42 01 0001 43";
    private static final String LIFE = "0000000000000064 03 0000000000000050";
    private static final String FISH = "0047" + NAMES + LIFE;

    private final Fish fish = new Fish(
            new FishId(7), Look.decode(hex(LOOK)), "A", 9, "B", 2, List.of("C"), new Life(100, 3, 80), Bytes.EMPTY);

    private static Bytes hex(String digits) {
        return Bytes.of(HexFormat.of().parseHex(digits.replace(" ", "")));
    }

    private static void assertPinned(TankMessage message, String digits) {
        assertThat(message.encode().toArray()).isEqualTo(hex(digits).toArray());
        assertThat(TankMessage.decode(hex(digits))).contains(message);
        assertThat(TankMessage.decode(hex(digits + "beef"))).contains(message);
    }

    @Test
    void notesKeepTheirBytesAndIgnoreWhatIsAppended() {
        Crossing crossing = new Crossing(fish, Side.RIGHT, new Pose(1, 0.5f, 0, 0, 0, 0, 0), 8);
        assertPinned(
                new TankMessage.Offer(5, 4, crossing, null),
                "01 0000000000000005 0000000000000004" + FISH + "01 3f800000 3f000000" + "00000000".repeat(5)
                        + "08 00");
        assertPinned(new TankMessage.Reply(5, true), "02 0000000000000005 01");
        assertPinned(new TankMessage.Receipt(5), "03 0000000000000005");
        assertPinned(new TankMessage.CallHome(fish.id(), Side.LEFT), "08 0000000000000007 00");
        assertPinned(new TankMessage.FishCount(40, true), "09 0000000000000028 01");
    }

    @Test
    void aFishWithoutALifeIsGrown() {
        assertThat(new Decoder(hex("0036" + NAMES)).getFish()).isEqualTo(fish.withLife(Life.GROWN));
    }

    @Test
    void whatALaterReleaseAppendsToAFishIsCarriedAlong() {
        Fish later = new Decoder(hex("0049" + NAMES + LIFE + "beef")).getFish();

        Fish travelled = later.movedTo("D").turnedBack().withLife(later.life()).withGeneration(2);

        assertThat(new Encoder().putFish(travelled).toBytes()).isEqualTo(hex("0049" + NAMES + LIFE + "beef"));
    }

    @Test
    void aLookNamesItsPictureAfterAOne() {
        String hash = "0000000000000001 0000000000000002 0000000000000003 0000000000000004";

        assertThat(Look.decode(hex(LOOK + "01" + hash + "beef")).picture()).contains(new Hash(1, 2, 3, 4));
        assertThat(Look.decode(hex(LOOK + "00" + hash)).picture()).isEmpty();
    }
}
