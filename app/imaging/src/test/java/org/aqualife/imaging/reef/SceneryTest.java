package org.aqualife.imaging.reef;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneryTest {
    private static List<Integer> fingerprint(Scenery scenery) {
        return scenery.props().stream()
                .map(prop -> prop.x() + 31 * Arrays.hashCode(prop.frame().pixels()))
                .toList();
    }

    @Test
    void aSeedAlwaysGivesTheSameSceneryAndAnotherSeedADifferentOne() {
        List<Integer> first = fingerprint(Scenery.paint(1, 320, 180));

        assertThat(fingerprint(Scenery.paint(1, 320, 180))).isEqualTo(first);
        assertThat(fingerprint(Scenery.paint(2, 320, 180))).doesNotContainAnyElementsOf(first);
    }

    @Test
    void lightAndPlantsMove() {
        Scenery scenery = Scenery.paint(1, 320, 180);
        int[] light = scenery.backdrop().frame().pixels().clone();
        List<Prop> plants = scenery.props().stream().filter(Prop::sways).toList();

        scenery.backdrop().light(2);

        assertThat(scenery.backdrop().frame().pixels()).isNotEqualTo(light);
        assertThat(plants).isNotEmpty().allSatisfy(plant -> {
            int[] before = plant.frame().pixels().clone();
            plant.sway(2);
            assertThat(plant.frame().pixels()).isNotEqualTo(before);
        });
    }

    @ParameterizedTest
    @CsvSource({"64,64", "1500,64", "64,900", "333,211"})
    void aPictureOfAnyShapeIsFilledEvenAfterAYear(int width, int height) {
        for (int seed = 1; seed <= 6; seed++) {
            Scenery scenery = Scenery.paint(seed, width, height);
            double seconds = 365 * 86_400.0 + seed;

            scenery.backdrop().light(seconds);
            scenery.props().stream().filter(Prop::sways).forEach(plant -> plant.sway(seconds));

            assertThat(Arrays.stream(scenery.backdrop().frame().pixels())
                            .filter(pixel -> pixel >>> 24 == 0xff)
                            .count())
                    .isEqualTo((long) width * height);
        }
    }
}
