package org.aqualife.aquarium.fish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.aqualife.overlay.Bytes;
import org.junit.jupiter.api.Test;

class LookTest {
    private static Bytes hex(String digits) {
        return Bytes.of(HexFormat.of().parseHex(digits.replace(" ", "")));
    }

    @Test
    void theFirstVersionIsAlwaysReadTheSameWay() {
        Look look = Look.decode(hex("01 05 ff8001 020304 a0b0c0 0000002a 00 80 40"));

        assertThat(look.species()).isEqualTo(Species.PUFFERFISH);
        assertThat(look.bodyColour()).isEqualTo(0xff8001);
        assertThat(look.accentColour()).isEqualTo(0x020304);
        assertThat(look.finColour()).isEqualTo(0xa0b0c0);
        assertThat(look.patternSeed()).isEqualTo(42);
        assertThat(look.length()).isEqualTo(Species.PUFFERFISH.length());
        assertThat(look.girth()).isEqualTo(0.92);
        assertThat(look.finSize()).isEqualTo(1.06);
    }

    @Test
    void speciesKeepTheirCodes() {
        assertThat(Arrays.stream(Species.values()).map(species -> species.code() + " " + species))
                .containsExactly(
                        "1 CLOWNFISH",
                        "2 ANGELFISH",
                        "3 TANG",
                        "4 BUTTERFLYFISH",
                        "5 PUFFERFISH",
                        "6 VEILTAIL",
                        "7 TETRA",
                        "8 REEF_SHARK");
    }

    @Test
    void aLookFromALaterReleaseIsDrawableAndPassedOnUnchanged() {
        Bytes later = hex("07 c8 ff8001 020304 a0b0c0 0000002a 00 00 00 deadbeef");

        Look look = Look.decode(later);

        assertThat(look.species()).isEqualTo(Species.TANG);
        assertThat(look.bodyColour()).isEqualTo(0xff8001);
        assertThat(look.encode()).isEqualTo(later);
    }

    @Test
    void tooFewOrTooManyBytesAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Look.decode(Bytes.of(new byte[17])))
                .withMessageContaining("not 17");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Look.decode(Bytes.of(new byte[Look.MAX_BYTES + 1])))
                .withMessageContaining("not 257");
    }

    @Test
    void everySpeciesHatches() {
        Random random = new Random(1);

        assertThat(Stream.generate(() -> Fish.hatch(random, 1, "Reef").look().species())
                        .limit(300))
                .contains(Species.values());
    }

    @Test
    void aChildTakesAfterBothParents() {
        Look mother = Look.decode(hex("01 03 f02020 111111 202020 00000001 60 60 60"));
        Look father = Look.decode(hex("01 03 2020f0 eeeeee e0e0e0 00000002 60 a0 60"));
        Random random = new Random(1);

        List<Look> children = Stream.generate(() -> mother.crossedWith(father, random))
                .limit(100)
                .toList();

        assertThat(children)
                .doesNotHaveDuplicates()
                .allMatch(child -> child.species() == Species.TANG
                        && child.patternSeed() == 2
                        && child.finSize() > 1.05
                        && child.girth() < mother.girth()
                        && child.girth() > father.girth());
        assertThat(children)
                .filteredOn(child -> child.accentColour() == 0x111111
                        && child.bodyColour() >> 16 > 0xe0
                        && (child.finColour() & 0xff) > 0xd0)
                .hasSizeBetween(75, 99);
    }
}
