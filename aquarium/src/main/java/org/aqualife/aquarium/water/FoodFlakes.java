package org.aqualife.aquarium.water;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.random.RandomGenerator;

/** The food in one tank. It sinks, draws fish, and is eaten or dissolves on the sand. */
final class FoodFlakes {
    /** Beyond this the oldest flake dissolves. */
    static final int MAX_FLAKES = 60;

    private static final int PINCH = 5;
    private static final double SINKING_SPEED = 0.022;
    private static final double SURFACE = 0.07;
    private static final double SAND = 0.82;

    /** No nose gets closer to the glass than this. */
    private static final double MARGIN = 0.07;

    private static final double LIFE_SECONDS = 50;
    private static final double SCENT = 0.6;
    private static final double PLANKTON_SCENT = 0.25;

    /** Plankton interests a fish only this long after its last meal. What people give always does. */
    private static final long HUNGRY_SECONDS = 600;

    /** So that one fish does not take a whole pinch. */
    private static final double SECONDS_BETWEEN_BITES = 1.2;

    private static final class Flake {
        private final long id;
        private final boolean natural;
        private final double x;
        private final double sinking;
        private double y;
        private double age;

        Flake(long id, boolean natural, double x, double y, double sinking) {
            this.id = id;
            this.natural = natural;
            this.x = Math.max(MARGIN, Math.min(1 - MARGIN, x));
            this.y = Math.max(SURFACE, Math.min(SAND, y));
            this.sinking = sinking;
        }
    }

    private final RandomGenerator random;
    private final List<Flake> flakes = new ArrayList<>();
    private long dropped;

    FoodFlakes(RandomGenerator random) {
        this.random = random;
    }

    void sprinkle(double x, double y) {
        for (int i = 0; i < PINCH; i++) {
            drop(false, x + random.nextDouble(-0.035, 0.035), y + random.nextDouble(-0.025, 0.025));
        }
    }

    void addPlankton() {
        drop(true, random.nextDouble(MARGIN, 1 - MARGIN), SURFACE);
    }

    List<Food> food() {
        return flakes.isEmpty()
                ? List.of()
                : flakes.stream()
                        .map(flake -> new Food(flake.id, (float) flake.x, (float) flake.y, flake.natural))
                        .toList();
    }

    void advance(double seconds, Collection<Swimmer> swimmers) {
        if (flakes.isEmpty()) {
            return;
        }
        boolean given = false;
        for (Flake flake : flakes) {
            flake.y = Math.min(SAND, flake.y + flake.sinking * seconds);
            flake.age += seconds;
            given |= !flake.natural;
        }
        flakes.removeIf(flake -> flake.age > LIFE_SECONDS);
        for (Swimmer swimmer : swimmers) {
            boolean hungry = swimmer.secondsSinceMeal() > HUNGRY_SECONDS && !swimmer.hasGoal(SteeringGoal.Cause.ONWARD);
            if ((given || hungry) && !swimmer.isPredator() && swimmer.isOpenTo(SteeringGoal.Cause.FOOD)) {
                tempt(swimmer, hungry);
            }
        }
    }

    private void tempt(Swimmer swimmer, boolean hungry) {
        Flake nearest = null;
        double least = SCENT;
        for (Flake flake : flakes) {
            double distance = swimmer.body().distanceTo(flake.x, flake.y);
            if (distance < least && (!flake.natural || (hungry && distance < PLANKTON_SCENT))) {
                nearest = flake;
                least = distance;
            }
        }
        if (nearest == null) {
            return;
        }
        if (swimmer.secondsSinceMeal() >= SECONDS_BETWEEN_BITES
                && swimmer.body().canBite(nearest.x, nearest.y)) {
            flakes.remove(nearest);
            swimmer.eat();
        } else {
            swimmer.pursue(SteeringGoal.Cause.FOOD, nearest.x, nearest.y, nearest.natural ? 1.5 : 2.4);
        }
    }

    private void drop(boolean natural, double x, double y) {
        if (flakes.size() >= MAX_FLAKES) {
            flakes.remove(0);
        }
        flakes.add(new Flake(++dropped, natural, x, y, SINKING_SPEED * random.nextDouble(0.7, 1.3)));
    }
}
