package org.aqualife.aquarium.water;

/**
 * Where a fish is and how it moves: all that another tank needs to carry the motion on. The constructor forces every
 * value into its range, so a pose from the wire is safe whatever was sent.
 *
 * @param x the middle of the fish, from 0 at the left edge to 1 at the right; beyond them while it crosses
 * @param y from 0 at the top of the picture to 1 at the bottom
 * @param depth from 0 at the front glass to 1 at the back
 * @param heading radians about the vertical, from -π to π: 0 faces right, π/2 away from the viewer and ±π left
 * @param pitch radians, positive with the nose down
 * @param speed tank widths per second, as seen half way to the back
 * @param beat how far the tail is through one stroke, from 0 to 1
 */
public record Pose(float x, float y, float depth, float heading, float pitch, float speed, float beat) {
    private static final float PI = (float) Math.PI;
    private static final float MAX_PITCH = 0.6f;
    private static final float MAX_SPEED = 0.25f;

    public Pose {
        x = within(x, -0.5f, 1.5f);
        y = within(y, 0, 1);
        depth = within(depth, 0, 1);
        heading = within(heading, -PI, PI);
        pitch = within(pitch, -MAX_PITCH, MAX_PITCH);
        speed = within(speed, 0, MAX_SPEED);
        beat = within(beat, 0, 1);
    }

    /** The side that the nose points to. */
    public Side facing() {
        return Math.abs(heading) <= PI / 2 ? Side.RIGHT : Side.LEFT;
    }

    /** The pose a {@code share} of the way from this one to a later one. */
    public Pose towards(Pose later, double share) {
        double turn = Math.IEEEremainder(later.heading - heading, 2 * Math.PI);
        double stroke = later.beat >= beat ? later.beat - beat : later.beat + 1 - beat;
        return new Pose(
                (float) (x + (later.x - x) * share),
                (float) (y + (later.y - y) * share),
                (float) (depth + (later.depth - depth) * share),
                (float) Math.IEEEremainder(heading + turn * share, 2 * Math.PI),
                (float) (pitch + (later.pitch - pitch) * share),
                (float) (speed + (later.speed - speed) * share),
                (float) ((beat + stroke * share) % 1));
    }

    /** How much smaller than at the front glass a fish looks at this depth. */
    static double perspective(double depth) {
        return 1 - 0.42 * depth;
    }

    private static float within(float value, float min, float max) {
        return Float.isNaN(value) ? (min + max) / 2 : Math.max(min, Math.min(max, value));
    }
}
