package org.aqualife.aquarium.water;

import java.util.Set;
import java.util.random.RandomGenerator;
import org.aqualife.aquarium.fish.Fish;

/** One fish in the water: its whim steers its body, except where an edge of the tank decides. */
final class Swimmer {
    /** The furthest out of sight that an arrival starts, so that a closed tank's fish file in instead of piling up. */
    private static final double MAX_RUN_UP = 0.12;
    /** The furthest that an arrival's nose starts inside the tank. */
    private static final double MAX_HEAD_START = 0.03;

    private static final double MAX_VEER = 0.25;

    private final Fish fish;
    private final Gait gait;
    private final Body body;
    private final Whim whim;

    private Swimmer(Fish fish, Pose pose, RandomGenerator random) {
        this.fish = fish;
        gait = Gait.of(fish.look().species());
        body = new Body(gait, fish.look().length(), pose);
        whim = new Whim(gait, random, pose);
    }

    static Swimmer anywhere(Fish fish, RandomGenerator random) {
        Gait gait = Gait.of(fish.look().species());
        Pose pose = new Pose(
                random.nextFloat(0.15f, 0.85f),
                (float) random.nextDouble(gait.top(), gait.bottom()),
                random.nextFloat(),
                random.nextBoolean() ? 0 : (float) Math.PI,
                0,
                (float) gait.travellingSpeed(),
                random.nextFloat());
        return new Swimmer(fish, pose, random);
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
        swimmer.whim.makeFor(side.opposite());
        return swimmer;
    }

    Fish fish() {
        return fish;
    }

    Sighting sighting() {
        return new Sighting(fish, body.pose());
    }

    Side towards() {
        return whim.towards();
    }

    Side nearerSide() {
        return body.gapTo(Side.LEFT) < body.gapTo(Side.RIGHT) ? Side.LEFT : Side.RIGHT;
    }

    Crossing crossing(Side side) {
        return new Crossing(fish, side, body.pose());
    }

    boolean noseIsOut() {
        return body.gapTo(towards()) <= 0 && body.isHeadedFor(towards());
    }

    boolean tailIsOut() {
        return body.gapTo(towards()) < -2.2 * body.halfLength();
    }

    void swim(double seconds, Set<Side> open) {
        Side behind = towards().opposite();
        if (body.gapTo(behind) < 0 && body.isHeadedFor(towards())) {
            pass(seconds);
            return;
        }
        double turningRoom = 0.02 + gait.travellingSpeed() * gait.turnSeconds() * 0.6;
        Side nearer = nearerSide();
        double gap = body.gapTo(nearer);
        whim.drift(seconds, gap > 2 * turningRoom);
        boolean closed = !open.contains(nearer);
        if (closed && gap < turningRoom) {
            whim.makeFor(nearer.opposite());
        }
        double veer = Math.max(-MAX_VEER, Math.min(MAX_VEER, whim.depth() - body.depth()));
        body.swim(seconds, towards(), veer, whim.y(), whim.speed());
        // A side can close when it is too late to brake.
        if (closed && body.gapTo(nearer) < Math.min(0, gap)) {
            body.setGapTo(nearer, Math.min(0, gap));
        }
    }

    /** Swims through an edge. Nothing here is random, so the two tanks that show the fish keep it in one piece. */
    void pass(double seconds) {
        body.swim(seconds, towards(), 0, body.y(), gait.travellingSpeed());
    }

    private void placeNose(Side side, double inside) {
        body.setGapTo(side, Math.min(MAX_HEAD_START, inside) - 2 * body.halfLength());
    }

    private static Pose straightFrom(Side side, Pose pose) {
        float heading = side == Side.LEFT ? 0 : (float) Math.PI;
        return new Pose(pose.x(), pose.y(), pose.depth(), heading, 0, pose.speed(), pose.beat());
    }
}
