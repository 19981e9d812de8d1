package org.aqualife.aquarium.water;

import java.util.Set;
import java.util.random.RandomGenerator;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Species;
import org.jspecify.annotations.Nullable;

/** Steers one fish. A closed side comes first, then its {@link SteeringGoal}, its school, and its {@link Wander}. */
final class Swimmer {
    /** The furthest out of sight that an arrival starts, so that a closed tank's fish file in instead of piling up. */
    private static final double MAX_RUN_UP = 0.12;
    /** The furthest that an arrival's nose starts inside the tank. */
    private static final double MAX_HEAD_START = 0.03;

    private static final double MAX_VEER = 0.25;

    private static final double HURRYING_PACE = 5;
    private static final double FLEEING_PACE = 4.5;
    private static final double MAX_AGILITY = 2.6;

    /** Longer than it takes to hurry through a tank. */
    private static final double HURRYING_SECONDS = 20;

    private final SwimStyle style;
    private final FishBody body;
    private final Wander wander;

    private Fish fish;

    /** The time that {@link #fish} does not yet count in its age. */
    private double uncounted;

    /** The age in the fish's record. */
    private long recordedAge;

    private @Nullable Swimmer leader;
    private @Nullable SteeringGoal goal;
    private double goalSecondsLeft;
    private double stayLeft;
    private int hurry;

    /** The pace through an edge, on which the tanks on both sides of it agree. */
    private double passingPace = 1;

    private Swimmer(Fish fish, Pose pose, RandomGenerator random) {
        this.fish = fish;
        style = SwimStyle.of(fish.look().species());
        body = new FishBody(style, fish.length(), pose);
        recordedAge = fish.life().ageSeconds();
        wander = new Wander(style, random, pose);
    }

    static Swimmer anywhere(Fish fish, RandomGenerator random) {
        SwimStyle style = SwimStyle.of(fish.look().species());
        Pose pose = new Pose(
                random.nextFloat(0.15f, 0.85f),
                (float) random.nextDouble(style.top(), style.bottom()),
                random.nextFloat(),
                random.nextBoolean() ? 0 : (float) Math.PI,
                0,
                (float) style.travellingSpeed(),
                random.nextFloat());
        return new Swimmer(fish, pose, random);
    }

    /** At the front glass, where no other fish hides it, and with most of the tank ahead of it. */
    static Swimmer inPlainView(Fish fish, RandomGenerator random) {
        SwimStyle style = SwimStyle.of(fish.look().species());
        float x = random.nextFloat(0.35f, 0.65f);
        float y = (float) style.within(random.nextDouble(0.35, 0.55));
        float heading = x < 0.5 ? 0 : (float) Math.PI;
        return new Swimmer(fish, new Pose(x, y, 0, heading, 0, (float) style.travellingSpeed(), 0), random);
    }

    static Swimmer beside(Swimmer other, Fish fish, RandomGenerator random) {
        Pose pose = other.body.pose();
        float x = Math.max(0.1f, Math.min(0.9f, pose.x()));
        return new Swimmer(fish, new Pose(x, pose.y(), pose.depth(), pose.heading(), 0, 0, random.nextFloat()), random);
    }

    /** Swims in at {@code side}, from the pose that it had in the tank beyond that side. */
    static Swimmer arriving(Fish fish, Side side, Pose there, RandomGenerator random) {
        Swimmer swimmer = new Swimmer(fish, there, random);
        double noseInside = -swimmer.body.gapTo(side.opposite());
        if (!swimmer.body.isHeadedFor(side.opposite())) {
            swimmer = new Swimmer(fish, straightFrom(side, there), random);
        }
        // Further back in the old tank means later here, in proportion.
        swimmer.placeNose(side, noseInside < 0 ? MAX_RUN_UP * Math.max(-1, 2 * noseInside) : noseInside);
        return swimmer;
    }

    /** Swims back in at the side that it left by. */
    static Swimmer returning(Fish fish, Side side, Pose pose, RandomGenerator random) {
        Swimmer swimmer = new Swimmer(fish, straightFrom(side, pose), random);
        swimmer.placeNose(side, 0);
        return swimmer;
    }

    /** The same fish, perhaps of a later generation, turning round where it is. */
    Swimmer turnedFrom(Side side, Fish asNow, RandomGenerator random) {
        Swimmer swimmer = new Swimmer(asNow, body.pose(), random);
        swimmer.wander.makeFor(side.opposite());
        return swimmer;
    }

    FishId id() {
        return fish.id();
    }

    /** The fish, with its age brought up to date. */
    Fish fish() {
        if (uncounted >= 1) {
            fish = fish.withLife(fish.life().olderBy((long) uncounted));
            uncounted %= 1;
        }
        return fish;
    }

    /** Moves on to the next generation if its record is that much out of date, and tells whether it did. */
    boolean renew(long seconds) {
        long age = fish().life().ageSeconds();
        if (age - recordedAge < seconds) {
            return false;
        }
        recordedAge = age;
        fish = fish.withGeneration(fish.generation() + 1);
        return true;
    }

    FishBody body() {
        return body;
    }

    boolean isPredator() {
        return fish.isPredator();
    }

    Species species() {
        return fish.look().species();
    }

    double travellingSpeed() {
        return style.travellingSpeed();
    }

    /** Whether a person made it or has called it. Such a fish joins no school, and is not hunted. */
    boolean isProtected() {
        return fish.isMade() || stayLeft > 0 || hasGoal(SteeringGoal.Cause.HOME);
    }

    void follow(@Nullable Swimmer newLeader) {
        leader = newLeader;
    }

    void sendOn(Side side, double pace, double seconds) {
        if (stayLeft <= 0) {
            setGoal(new SteeringGoal(SteeringGoal.Cause.ONWARD, side, body.y(), pace, seconds));
        }
    }

    double secondsSinceMeal() {
        return fish.life().secondsSinceMeal() + uncounted;
    }

    void eat() {
        fish = fish().withLife(fish.life().fed());
        body.growTo(fish.length());
    }

    boolean hasGoal(SteeringGoal.Cause cause) {
        return goal != null && goal.cause() == cause;
    }

    /** Whether it is wholly in the tank, and has nothing more pressing to do. */
    boolean isOpenTo(SteeringGoal.Cause cause) {
        return (goal == null || goal.cause().compareTo(cause) <= 0) && !isEntering();
    }

    /** It takes effect once the fish is wholly in the tank, unless it has something more pressing to do. */
    void setGoal(SteeringGoal next) {
        if (goal == null || goal.cause().compareTo(next.cause()) <= 0) {
            goal = next;
            goalSecondsLeft = next.seconds();
        }
    }

    /** Makes for a point, for a moment. A fish cannot rise on the spot, so it swims past and comes round again. */
    void pursue(SteeringGoal.Cause cause, double x, double y, double pace) {
        boolean passed = (x - body.x()) * towards().sign() < -body.halfLength();
        setGoal(new SteeringGoal(cause, passed ? towards().opposite() : towards(), y, pace, 0.6));
    }

    void flee(double x, double y, double seconds) {
        double away = style.within(body.y() + Math.copySign(0.25, body.y() - y));
        setGoal(new SteeringGoal(
                SteeringGoal.Cause.FLIGHT, body.x() < x ? Side.LEFT : Side.RIGHT, away, FLEEING_PACE, seconds));
    }

    /** Hurries out by {@code side}, and then through that many more tanks. */
    void hurry(Side side, int tanks) {
        hurry = tanks;
        stayLeft = 0;
        setGoal(new SteeringGoal(SteeringGoal.Cause.HOME, side, body.y(), HURRYING_PACE, HURRYING_SECONDS));
    }

    /** For a fish that is entering as it left the other tank. */
    void enterInAHurry(int tanks) {
        passingPace = HURRYING_PACE;
        hurry(towards(), tanks);
    }

    /** Drops its goal, and keeps to this tank for a while. */
    void stay(double seconds) {
        goal = null;
        stayLeft = seconds;
    }

    Sighting sighting() {
        return new Sighting(fish(), body.pose());
    }

    Side towards() {
        return wander.towards();
    }

    Side nearerSide() {
        return body.gapTo(Side.LEFT) < body.gapTo(Side.RIGHT) ? Side.LEFT : Side.RIGHT;
    }

    Crossing leaveBy(Side side) {
        int tanks = hasGoal(SteeringGoal.Cause.HOME) && side == towards() ? hurry : 0;
        passingPace = tanks > 0 ? HURRYING_PACE : 1;
        return new Crossing(fish(), side, body.pose(), tanks);
    }

    boolean mayLeaveBy(Side side, Set<Side> open) {
        return open.contains(side) && stayLeft <= 0 && (goal == null || !goal.confines());
    }

    boolean noseIsOut() {
        return body.gapTo(towards()) <= 0 && body.isHeadedFor(towards());
    }

    boolean tailIsOut() {
        return body.gapTo(towards()) < -2.2 * body.halfLength();
    }

    void swim(double seconds, Set<Side> open) {
        uncounted += seconds;
        stayLeft -= seconds;
        goalSecondsLeft -= seconds;
        if (goalSecondsLeft <= 0) {
            goal = null;
        }
        if (isEntering()) {
            pass(seconds);
            return;
        }
        double turningRoom = 0.02 + style.travellingSpeed() * style.turnSeconds() * 0.6;
        Side nearer = nearerSide();
        double gap = body.gapTo(nearer);
        if (leader == null) {
            wander.drift(seconds, gap > 2 * turningRoom);
        } else {
            wander.adopt(
                    leader.towards(), leader.wander.y() + offset(leader, 1), leader.wander.depth() + offset(leader, 2));
        }
        if (goal != null) {
            wander.makeFor(goal.side());
        }
        boolean closed = !mayLeaveBy(nearer, open);
        if (closed && gap < turningRoom) {
            turnFrom(nearer);
        }
        double veer = Math.max(-MAX_VEER, Math.min(MAX_VEER, wander.depth() - body.depth()));
        if (goal != null) {
            double agility = Math.min(MAX_AGILITY, goal.pace());
            body.swim(seconds, towards(), 0, goal.y(), goal.pace() * style.travellingSpeed(), agility);
        } else {
            body.swim(seconds, towards(), veer, wander.y(), leader == null ? wander.speed() : speedBehind(leader), 1);
        }
        // A side can close when it is too late to brake.
        if (closed && body.gapTo(nearer) < Math.min(0, gap)) {
            body.setGapTo(nearer, Math.min(0, gap));
        }
    }

    /** Swims through an edge. Nothing here is random, so the two tanks that show the fish keep it in one piece. */
    void pass(double seconds) {
        body.swim(seconds, towards(), 0, body.y(), passingPace * style.travellingSpeed(), 1);
    }

    private void turnFrom(Side wall) {
        wander.makeFor(wall.opposite());
        if (goal != null && goal.cause() == SteeringGoal.Cause.ONWARD && goal.side() == wall) {
            goal = null;
        }
        if (leader != null && goal == null && !leader.isEntering()) {
            leader.wander.makeFor(wall.opposite());
        }
    }

    private double speedBehind(Swimmer ahead) {
        double lag = (ahead.body.x() + offset(ahead, 0) - body.x()) * towards().sign();
        double usual = style.travellingSpeed();
        return Math.max(0.25 * usual, Math.min(2 * usual, ahead.body.speed() + 0.3 * lag));
    }

    /** How far its place in the school is from another's: across, down or back. */
    private double offset(Swimmer other, int axis) {
        return (Schools.placeOf(id(), axis) - Schools.placeOf(other.id(), axis))
                * fish.look().length()
                * 1.2;
    }

    private boolean isEntering() {
        return body.gapTo(towards().opposite()) < 0 && body.isHeadedFor(towards());
    }

    private void placeNose(Side side, double inside) {
        body.setGapTo(side, Math.min(MAX_HEAD_START, inside) - 2 * body.halfLength());
    }

    private static Pose straightFrom(Side side, Pose pose) {
        float heading = side == Side.LEFT ? 0 : (float) Math.PI;
        return new Pose(pose.x(), pose.y(), pose.depth(), heading, 0, pose.speed(), pose.beat());
    }
}
