package org.aqualife.aquarium.wall;

/**
 * Something that one tank saw happen to another.
 *
 * @param serial counts the happenings of one run of the tank that saw it, so one that is reported twice can be known
 * @param subject the other tank's name
 * @param millisAgo how long before its report
 */
public record Happening(long serial, Kind kind, String subject, long millisAgo) {
    /** Their order is part of the wire format. */
    public enum Kind {
        /** A new neighbour on the left, after a join, a move or a repair. */
        NEW_LEFT,
        NEW_RIGHT,
        UNREACHABLE,
        CRASHED,
        LEFT,
        /** It was suspected, and has been heard again. */
        BACK
    }
}
