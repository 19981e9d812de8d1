package org.aqualife.aquarium.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.aqualife.aquarium.fish.Fish;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaterTest {
    private static final double STEP = 0.05;

    private final Random random = new Random(7);

    private Water water(int fish, boolean open) {
        Water water = new Water(random);
        for (int i = 0; i < fish; i++) {
            water.add(Fish.hatch(random, 1, "Reef"));
        }
        setOpen(water, open);
        return water;
    }

    private static void setOpen(Water water, boolean open) {
        water.setOpen(Side.LEFT, open);
        water.setOpen(Side.RIGHT, open);
    }

    private static Crossing nextCrossing(Water water) {
        for (int i = 0; i < 20_000; i++) {
            List<Crossing> crossings = water.advance(STEP);
            if (!crossings.isEmpty()) {
                return crossings.get(0);
            }
        }
        throw new AssertionError("no fish left the tank");
    }

    private static Pose onlyPose(Water water) {
        assertThat(water.sightings()).hasSize(1);
        return water.sightings().get(0).pose();
    }

    private static boolean whollyInPicture(Sighting fish) {
        return Math.abs(fish.pose().x() - 0.5) + fish.length() / 2 <= 0.5001
                && fish.pose().y() > 0.05
                && fish.pose().y() < 0.85;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.05, 1, 17, 1e12, Double.POSITIVE_INFINITY, Double.NaN, -1})
    void fishStayInThePictureOfAClosedTankAtAnyStepSize(double seconds) {
        Water water = water(20, false);
        for (int i = 0; i < (seconds < 2 ? 3000 : 50); i++) {
            assertThat(water.advance(seconds)).isEmpty();
            assertThat(water.sightings()).hasSize(20).allMatch(WaterTest::whollyInPicture);
        }
    }

    @Test
    void aSideThatClosesAtTheLastMomentStillHoldsTheFish() {
        Water water = water(1, true);
        water.enter(new Crossing(water.drain().get(0).fish(), Side.RIGHT, new Pose(0.95f, 0.5f, 0, 0, 0, 0.03f, 0)));
        while (onlyPose(water).x() + water.sightings().get(0).length() / 2 < 0.995) {
            assertThat(water.advance(STEP)).isEmpty();
        }

        setOpen(water, false);

        for (int i = 0; i < 200; i++) {
            assertThat(water.advance(STEP)).isEmpty();
            assertThat(water.sightings()).allMatch(WaterTest::whollyInPicture);
        }
        assertThat(onlyPose(water).facing()).isEqualTo(Side.LEFT);
    }

    @Test
    void aTurnSwingsThroughTheDepthAxisInsteadOfFlipping() {
        Water water = water(1, false);
        Pose before = onlyPose(water);
        int turns = 0;
        for (int i = 0; i < 6000; i++) {
            water.advance(STEP);
            Pose now = onlyPose(water);
            assertThat(Math.IEEEremainder(now.heading() - before.heading(), 2 * Math.PI))
                    .isCloseTo(0, within(0.3));
            turns += now.facing() == before.facing() ? 0 : 1;
            before = now;
        }
        assertThat(turns).isGreaterThan(5);
    }

    @Test
    void theTwoHalvesOfACrossingFishStayJoined() {
        for (int i = 0; i < 40; i++) {
            Water here = water(1, true);
            Water there = water(0, true);
            Crossing crossing = nextCrossing(here);
            assertThat(here.contains(crossing.fish().id())).isFalse();
            assertThat(Math.abs(crossing.pose().x() - 0.5)
                            + here.sightings().get(0).length() / 2)
                    .isCloseTo(0.5, within(0.005));

            there.enter(crossing);

            while (!whollyInPicture(there.sightings().get(0))) {
                Pose tail = onlyPose(here);
                Pose nose = onlyPose(there);
                assertThat(nose.x() + crossing.side().sign()).isCloseTo(tail.x(), within(1e-4f));
                assertThat(nose.y()).isCloseTo(tail.y(), within(1e-4f));
                assertThat(nose.speed()).isCloseTo(tail.speed(), within(1e-4f));
                here.advance(STEP);
                there.advance(STEP);
            }
            here.advance(2);
            assertThat(here.sightings()).isEmpty();
        }
    }

    @Test
    void aTravellingFishCrossesInAboutThirtySeconds() {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            Water water = water(0, true);
            water.enter(new Crossing(
                    Fish.hatch(random, 1, "Reef"), Side.RIGHT, new Pose(0.95f, 0.5f, 0.5f, 0, 0, 0.03f, 0)));
            double seconds = 0;
            List<Crossing> crossings = List.of();
            for (; crossings.isEmpty(); seconds += 0.25) {
                crossings = water.advance(0.25);
            }
            if (crossings.get(0).side() == Side.RIGHT) {
                times.add(seconds);
            }
        }
        times.sort(null);

        assertThat(times).hasSizeBetween(120, 195);
        assertThat(times.get(times.size() / 2)).isBetween(27.0, 35.0);
    }

    @Test
    void aNearFishPassesFasterThanAFarOneByAsMuchAsItLooksLarger() {
        Fish fish = Fish.hatch(random, 1, "Reef");
        List<Double> lengthsCovered = new ArrayList<>();
        for (float depth : new float[] {0, 1}) {
            Water water = water(0, true);
            water.enter(new Crossing(fish, Side.RIGHT, new Pose(0.99f, 0.5f, depth, 0, 0, 0.03f, 0)));
            double from = onlyPose(water).x();
            water.advance(0.2);
            lengthsCovered.add(
                    (onlyPose(water).x() - from) / water.sightings().get(0).length());
        }

        assertThat(lengthsCovered.get(0)).isPositive().isCloseTo(lengthsCovered.get(1), within(1e-3));
    }

    @Test
    void fishLeaveByBothSides() {
        assertThat(water(20, true).advance(40)).map(Crossing::side).contains(Side.LEFT, Side.RIGHT);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 30})
    void aRefusedFishComesBackAtTheSideItLeftBy(double delay) {
        Water water = water(1, true);
        Crossing crossing = nextCrossing(water);
        water.advance(delay);

        water.turnBack(crossing.fish(), crossing.side(), crossing.pose());

        assertThat(onlyPose(water).x()).isCloseTo(crossing.pose().x(), within(0.25f));
        assertThat(water.advance(7)).isEmpty();
        assertThat(water.sightings()).singleElement().matches(WaterTest::whollyInPicture);
        assertThat(onlyPose(water).facing()).isEqualTo(crossing.side().opposite());
    }

    @Test
    void aDrainedTanksFishLeaveByTheNearerSideAndSwimInNextDoor() {
        Water closing = water(30, false);
        Water next = water(0, false);

        for (Crossing crossing : closing.drain()) {
            assertThat(crossing.side()).isEqualTo(crossing.pose().x() < 0.5 ? Side.LEFT : Side.RIGHT);
            next.enter(crossing);
        }

        assertThat(closing.sightings()).isEmpty();
        assertThat(next.sightings()).noneMatch(WaterTest::whollyInPicture);
        next.advance(15);
        assertThat(next.sightings()).hasSize(30).allMatch(WaterTest::whollyInPicture);
    }

    @ParameterizedTest
    @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, 1e30f, -7, 0})
    void aFishWithAWildPoseSwimsInLikeAnyOther(float wild) {
        Water water = water(0, false);
        for (Side side : Side.values()) {
            water.enter(new Crossing(
                    Fish.hatch(random, 1, "Reef"),
                    side.opposite(),
                    new Pose(wild, wild, wild, wild, wild, wild, wild)));
        }

        water.advance(30);

        assertThat(water.sightings()).hasSize(2).allMatch(WaterTest::whollyInPicture);
    }

    @Test
    void aFishIsNeverSeenTwice() {
        Water water = water(1, true);
        Crossing crossing = nextCrossing(water);

        water.enter(crossing);
        water.add(crossing.fish());

        assertThat(water.sightings()).hasSize(1);
        assertThat(water.remove(crossing.fish().id())).isTrue();
        assertThat(water.sightings()).isEmpty();
    }

    @Test
    void theSameSeedGivesTheSameMotion() {
        List<List<Sighting>> runs = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            random.setSeed(3);
            Water water = water(5, false);
            water.advance(50);
            runs.add(water.sightings());
        }

        assertThat(runs.get(0)).isEqualTo(runs.get(1));
    }
}
