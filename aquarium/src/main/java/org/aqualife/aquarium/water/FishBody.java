package org.aqualife.aquarium.water;

/** The physics of one fish: it moves smoothly towards a given speed, height and side, and decides nothing. */
final class FishBody {
    private static final double MAX_CLIMB = 0.38;
    private static final double MAX_URGENT_CLIMB = 0.58;
    private static final double BITE = 0.022;

    /** Caps the tail's beat, which would otherwise blur in a dash. */
    private static final double MAX_EFFORT = 2.6;
    /** The usual ratio of a tank's width to its height, so that a fish swims where its nose points. */
    private static final double ASPECT = 1.6;

    private static final double DEPTH_PER_WIDTH = 2.5;

    private final SwimStyle style;
    private double length;
    private double x;
    private double y;
    private double depth;
    private double heading;
    private double pitch;
    private double speed;
    private double beat;
    private double beatsPerSecond;

    FishBody(SwimStyle style, double length, Pose pose) {
        this.style = style;
        this.length = length;
        x = pose.x();
        y = pose.y();
        depth = pose.depth();
        heading = pose.heading();
        pitch = pose.pitch();
        speed = pose.speed();
        beat = pose.beat();
        beatsPerSecond = style.beatsPerSecond();
    }

    Pose pose() {
        return new Pose(
                (float) x, (float) y, (float) depth, (float) heading, (float) pitch, (float) speed, (float) beat);
    }

    void growTo(double newLength) {
        length = newLength;
    }

    double speed() {
        return speed;
    }

    double x() {
        return x;
    }

    double noseX() {
        return x + halfLength() * cos(heading);
    }

    /** From its middle, in tank widths. */
    double distanceTo(double otherX, double otherY) {
        double across = otherX - x;
        double down = (otherY - y) / ASPECT;
        return Math.sqrt(across * across + down * down);
    }

    boolean canBite(double otherX, double otherY) {
        return Math.abs(otherX - noseX()) < BITE && Math.abs(otherY - y) < BITE * ASPECT;
    }

    double y() {
        return y;
    }

    double depth() {
        return depth;
    }

    double halfLength() {
        return length * Pose.perspective(depth) / 2;
    }

    /** The water between the fish and an edge; negative when part of the fish is beyond it. */
    double gapTo(Side side) {
        return (side == Side.LEFT ? x : 1 - x) - halfLength();
    }

    void setGapTo(Side side, double gap) {
        x = side == Side.LEFT ? gap + halfLength() : 1 - gap - halfLength();
    }

    /** Whether the fish is seen from the side, swimming towards {@code side}. */
    boolean isHeadedFor(Side side) {
        return Math.abs(turnTo(side, 0)) < 0.45;
    }

    /**
     * Moves on by a short time.
     *
     * @param veer radians off the straight line to {@code side}, positive away from the viewer
     * @param agility 1 at leisure; more makes it turn, climb and gain speed that much sooner
     */
    void swim(double seconds, Side side, double veer, double wantedY, double wantedSpeed, double agility) {
        double turn = turnTo(side, veer);
        double turnRate = agility * Math.PI / style.turnSeconds();
        double turned =
                Math.min(Math.abs(turn) * ease(seconds * agility, style.turnSeconds() / 6), 1.25 * turnRate * seconds);
        heading = wrap(heading + Math.copySign(turned, turn));

        double steepest = Math.min(MAX_URGENT_CLIMB, agility * MAX_CLIMB);
        double climb = Math.max(-steepest, Math.min(steepest, 2.2 * agility * (wantedY - y)));
        pitch += (climb - pitch) * ease(seconds * agility, 0.9);
        // A fish gains speed in a few strokes and loses it slowly, which is what makes a glide.
        speed += (wantedSpeed - speed) * ease(seconds * agility, wantedSpeed > speed ? 0.45 : 0.9);
        double effort = 0.3 + 0.7 * wantedSpeed / style.travellingSpeed() + 0.2 * Math.abs(turn);
        beatsPerSecond += (style.beatsPerSecond() * Math.min(MAX_EFFORT, effort) - beatsPerSecond) * ease(seconds, 0.2);

        // Parallax: the same swimming covers more of the picture at the front glass than at the back.
        double distance = speed * seconds * Pose.perspective(depth) / Pose.perspective(0.5);
        x += distance * cos(heading);
        y = Math.max(0, Math.min(1, y + distance * pitch * ASPECT));
        depth = Math.max(0, Math.min(1, depth + distance * sin(heading) * DEPTH_PER_WIDTH));
        beat = (beat + beatsPerSecond * seconds) % 1;
    }

    private double turnTo(Side side, double veer) {
        return wrap((side == Side.RIGHT ? veer : Math.PI - veer) - heading);
    }

    private static double wrap(double angle) {
        return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    }

    /** The share of a gap that closes in this time. It stays below 1, so no step overshoots. */
    private static double ease(double seconds, double lagSeconds) {
        return seconds / (seconds + lagSeconds);
    }

    /** Two parabolas: within 6% of the sine, several times cheaper, and the same on every processor. */
    private static double sin(double angle) {
        double halfTurns = wrap(angle) / Math.PI;
        return 4 * halfTurns * (1 - Math.abs(halfTurns));
    }

    private static double cos(double angle) {
        return sin(angle + Math.PI / 2);
    }
}
