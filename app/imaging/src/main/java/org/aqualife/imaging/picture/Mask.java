package org.aqualife.imaging.picture;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A set of a picture's pixels, each named by its index in the rows. Immutable. */
public final class Mask {
    /** Steps of 3 along and 4 across come within 6% of true distances. */
    private static final int ALONG = 3;

    private static final int ACROSS = 4;

    /**
     * Pixels that hang together.
     *
     * @param onBorder how many of them lie on the picture's border
     */
    @SuppressWarnings("ArrayRecordComponent") // A patch is never compared, and boxing its pixels would cost too much.
    record Patch(int[] pixels, Rectangle bounds, int onBorder) {
        int area() {
            return pixels.length;
        }
    }

    private final int width;
    private final int height;
    private final boolean[] members;

    public Mask(int width, int height, IntPredicate isMember) {
        this.width = width;
        this.height = height;
        members = new boolean[width * height];
        for (int at = 0; at < members.length; at++) {
            members[at] = isMember.test(at);
        }
    }

    public boolean has(int at) {
        return members[at];
    }

    public Mask inverse() {
        return new Mask(width, height, at -> !members[at]);
    }

    /** With every pixel that is within {@code radius} of a member. */
    public Mask grown(int radius) {
        int stride = width + 2;
        int[] distance = new int[stride * (height + 2)];
        Arrays.fill(distance, Integer.MAX_VALUE / 2);
        for (int way = 1; way >= -1; way -= 2) {
            for (int row = 0; row < height; row++) {
                int y = way > 0 ? row : height - 1 - row;
                for (int column = 0, x = way > 0 ? 0 : width - 1; column < width; column++, x += way) {
                    int at = (y + 1) * stride + x + 1;
                    int behind = at - way * stride;
                    int nearest = Math.min(
                            Math.min(distance[at - way], distance[behind]) + ALONG,
                            Math.min(distance[behind - 1], distance[behind + 1]) + ACROSS);
                    distance[at] = members[y * width + x] ? 0 : Math.min(distance[at], nearest);
                }
            }
        }
        return new Mask(width, height, at -> distance[at + stride + 1 + 2 * (at / width)] <= ALONG * radius + 1);
    }

    /** The members that hang together with this pixel; none if it is no member. */
    public Mask around(int at) {
        return only(members[at] ? List.of(flood(at, members.clone(), new int[members.length])) : List.of());
    }

    /** The members that hang together with the picture's border. */
    public Mask outside() {
        return only(patches().stream().filter(patch -> patch.onBorder > 0).toList());
    }

    List<Patch> patches() {
        List<Patch> patches = new ArrayList<>();
        boolean[] unseen = members.clone();
        int[] queue = new int[members.length];
        for (int at = 0; at < unseen.length; at++) {
            if (unseen[at]) {
                patches.add(flood(at, unseen, queue));
            }
        }
        return patches;
    }

    /** A mask of this size that holds just these patches. */
    Mask only(List<Patch> patches) {
        Mask mask = new Mask(width, height, at -> false);
        for (Patch patch : patches) {
            for (int at : patch.pixels) {
                mask.members[at] = true;
            }
        }
        return mask;
    }

    private Patch flood(int start, boolean[] unseen, int[] queue) {
        Rectangle bounds = new Rectangle(start % width, start / width, 0, 0);
        int onBorder = 0;
        int size = visit(start, unseen, queue, 0);
        for (int next = 0; next < size; next++) {
            int at = queue[next];
            int x = at % width;
            int y = at / width;
            bounds.add(x, y);
            onBorder += x == 0 || y == 0 || x == width - 1 || y == height - 1 ? 1 : 0;
            size = x > 0 ? visit(at - 1, unseen, queue, size) : size;
            size = x < width - 1 ? visit(at + 1, unseen, queue, size) : size;
            size = y > 0 ? visit(at - width, unseen, queue, size) : size;
            size = y < height - 1 ? visit(at + width, unseen, queue, size) : size;
        }
        bounds.setSize(bounds.width + 1, bounds.height + 1);
        return new Patch(Arrays.copyOf(queue, size), bounds, onBorder);
    }

    private static int visit(int at, boolean[] unseen, int[] queue, int size) {
        if (!unseen[at]) {
            return size;
        }
        unseen[at] = false;
        queue[size] = at;
        return size + 1;
    }
}
