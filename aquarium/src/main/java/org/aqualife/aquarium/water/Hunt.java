package org.aqualife.aquarium.water;

import java.util.Comparator;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.aqualife.aquarium.fish.FishId;
import org.jspecify.annotations.Nullable;

/** The chases in one tank, one at a time. Most are for show: only a hungry predator catches what it chases. */
final class Hunt {
    private static final long HUNGRY_SECONDS = 2 * 3_600;
    private static final double CHASE_SECONDS = 9;
    private static final double SIGHT = 0.5;
    private static final double PANIC = 0.17;
    private static final double CHASING_PACE = 3.2;
    private static final double TIRED_PACE = 1.5;

    private record Chase(Swimmer hunter, Swimmer quarry) {}

    private final RandomGenerator random;
    private final Map<FishId, Swimmer> swimmers;
    private @Nullable Chase chase;

    /** Until the chase ends, or the next one is due. */
    private double left;

    Hunt(RandomGenerator random, Map<FishId, Swimmer> swimmers) {
        this.random = random;
        this.swimmers = swimmers;
    }

    /** Returns the fish that was caught just now, if any. */
    @Nullable
    Swimmer advance(double seconds, boolean mayKill) {
        left -= seconds;
        if (chase == null) {
            if (left <= 0) {
                chase = begin();
                left = CHASE_SECONDS;
            }
            return null;
        }
        Swimmer hunter = chase.hunter();
        Swimmer quarry = chase.quarry();
        if (left <= 0
                || !isHere(hunter)
                || !isHere(quarry)
                || quarry.isProtected()
                || !hunter.isOpenTo(SteeringGoal.Cause.HUNT)) {
            rest();
            return null;
        }
        boolean fatal = mayKill && hunter.secondsSinceMeal() > HUNGRY_SECONDS;
        if (hunter.body().canBite(quarry.body().x(), quarry.body().y())) {
            rest();
            if (fatal) {
                hunter.eat();
                return quarry;
            }
        }
        hunter.pursue(SteeringGoal.Cause.HUNT, quarry.body().x(), quarry.body().y(), CHASING_PACE);
        scatter(hunter.body());
        if (fatal && quarry.hasGoal(SteeringGoal.Cause.FLIGHT)) {
            Side away = quarry.body().x() < hunter.body().x() ? Side.LEFT : Side.RIGHT;
            quarry.setGoal(new SteeringGoal(
                    SteeringGoal.Cause.FLIGHT, away, quarry.body().y(), TIRED_PACE, 1));
        }
        return null;
    }

    private void scatter(FishBody hunter) {
        double jaws = hunter.noseX();
        for (Swimmer fish : swimmers.values()) {
            if (!fish.isPredator() && fish.body().distanceTo(jaws, hunter.y()) < PANIC) {
                fish.flee(hunter.x(), hunter.y(), 1);
            }
        }
    }

    private void rest() {
        chase = null;
        left = random.nextDouble(30, 70);
    }

    private boolean isHere(Swimmer fish) {
        return swimmers.get(fish.id()) == fish;
    }

    private @Nullable Chase begin() {
        return swimmers.values().stream()
                .filter(fish -> fish.isPredator() && fish.isOpenTo(SteeringGoal.Cause.HUNT))
                .findFirst()
                .flatMap(hunter -> swimmers.values().stream()
                        .filter(fish -> !fish.isPredator() && !fish.isProtected() && between(hunter, fish) < SIGHT)
                        .min(Comparator.comparingDouble(fish -> between(hunter, fish)))
                        .map(quarry -> new Chase(hunter, quarry)))
                .orElse(null);
    }

    private static double between(Swimmer hunter, Swimmer fish) {
        return fish.body().distanceTo(hunter.body().noseX(), hunter.body().y());
    }
}
