package org.aqualife.app.window.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.aqualife.app.window.scene.TankViewModel.Actor;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.aquarium.water.Sighting;
import org.aqualife.aquarium.water.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TankViewModelTest {
    /** The window's clock and the tank's have nothing in common. */
    private static final long TANK_CLOCK = 7_000_000;

    private final Random random = new Random(1);
    private final Fish fish = Fish.hatch(random, 1, "Reef");
    private final TankViewModel model = new TankViewModel();

    private List<Sighting> at(double x, double heading) {
        return List.of(new Sighting(fish, new Pose((float) x, 0.5f, 0, (float) heading, 0, 0.03f, 0)));
    }

    /** A frame of a tank that takes a snapshot every 50 ms. */
    private List<Actor> frame(double millis, LongFunction<List<Sighting>> tank) {
        long taken = 50 * (long) (millis / 50);
        return model.frame(new Snapshot(tank.apply(taken), TANK_CLOCK + taken, 1, "Reef", 0, null, null, true), millis);
    }

    private List<Actor> run(int fromMillis, int toMillis, LongFunction<List<Sighting>> tank) {
        for (int millis = fromMillis; millis < toMillis; millis += 10) {
            frame(millis, tank);
        }
        return frame(toMillis, tank);
    }

    private static Pose pose(List<Actor> actors) {
        assertThat(actors).hasSize(1);
        return actors.get(0).sighting().pose();
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 60, 144, 240})
    void aFishMovesEvenlyAndAtTheSameSpeedAtAnyRefreshRate(int hertz) {
        for (int i = 0; i < 5 * hertz; i++) {
            double millis = i * 1000.0 / hertz;

            Pose shown = pose(frame(millis, taken -> at(taken / 10_000.0, 0)));

            if (millis > 200) {
                assertThat(shown.x() * 10_000.0).isCloseTo(millis - Playback.DELAY_MILLIS, within(2.0));
            }
        }
    }

    @Test
    void afterBeingMinimisedFishAreShownWhereTheyAreNow() {
        LongFunction<List<Sighting>> tank = taken -> at(taken / 100_000.0, 0);
        run(0, 1000, tank);

        assertThat(pose(frame(40_000, tank)).x()).isCloseTo(0.4f, within(0.002f));
    }

    @Test
    void aFishThatComesBackByTheOtherSideDoesNotFlyAcrossTheTank() {
        for (int millis = 0; millis < 1000; millis += 10) {
            assertThat(pose(frame(millis, taken -> at(taken < 500 ? 1 : 0, 0))).x())
                    .isIn(0f, 1f);
        }
    }

    @Test
    void aFishHeadingLeftDoesNotSpinWhenItsHeadingChangesSign() {
        for (int millis = 0; millis < 1000; millis += 10) {
            Pose shown = pose(frame(millis, taken -> at(0.5, taken < 500 ? 3.1 : -3.1)));

            assertThat(Math.abs(shown.heading())).isGreaterThan(3);
        }
    }

    @Test
    void theTailTrailsInATurnAndThenStraightens() {
        LongFunction<List<Sighting>> tank = taken -> at(0.5, Math.min(3, taken / 500.0));

        assertThat(run(0, 1000, tank).get(0).curl()).isGreaterThan(0.5);
        assertThat(run(1010, 3000, tank).get(0).curl()).isCloseTo(0, within(0.01));
    }

    @Test
    void aFishFadesInAndOutInMidWater() {
        LongFunction<List<Sighting>> tank = taken -> taken < 1000 ? at(0.5, 0) : List.of();

        assertThat(run(0, 300, tank).get(0).opacity()).isBetween(0.3, 0.7);
        assertThat(run(310, 1000, tank).get(0).opacity()).isEqualTo(1);
        assertThat(run(1010, 1400, tank).get(0).opacity()).isBetween(0.3, 0.7);
        assertThat(run(1410, 2000, tank)).isEmpty();
    }

    @Test
    void aFishThatSwimsInIsSolidAtOnce() {
        assertThat(frame(0, taken -> at(-0.02, 0)).get(0).opacity()).isEqualTo(1);
    }

    @Test
    void theNumberOfFishShownIsBounded() {
        List<Sighting> crowd = Stream.generate(() -> new Sighting(
                        Fish.hatch(random, 1, "Reef"), at(0.5, 0).get(0).pose()))
                .limit(TankViewModel.MAX_FISH_SHOWN + 1)
                .toList();

        assertThat(frame(0, taken -> crowd)).hasSize(TankViewModel.MAX_FISH_SHOWN);
    }
}
