package org.aqualife.overlay.lab.relaxed;

import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.aqualife.overlay.Key;
import org.jspecify.annotations.Nullable;

/** Who is a member, and which keys each answers for. It is told of every change, so no overlap is too brief for it. */
final class Ranges {
    private final NavigableMap<Key, Long> memberSince = new TreeMap<>();
    private final NavigableMap<Key, Key> starts = new TreeMap<>();
    private final Set<Key> overlapping = new HashSet<>();
    private int peak;

    /** A member answers for the keys after its predecessor's, or for none if it has no predecessor. */
    void claim(Key member, @Nullable Key predecessor, long now) {
        memberSince.putIfAbsent(member, now);
        setStart(member, predecessor);
    }

    void withdraw(Key member) {
        memberSince.remove(member);
        setStart(member, null);
    }

    /** The most members, since the last call, whose range at one moment reached into another's. */
    int takePeak() {
        int taken = peak;
        peak = overlapping.size();
        return taken;
    }

    /** How many members lie within another's range now. One with no range of its own counts too. */
    int covered() {
        Set<Key> covered = new HashSet<>();
        starts.forEach((owner, start) -> {
            for (Key member = after(memberSince, start); !member.equals(owner); member = after(memberSince, member)) {
                covered.add(member);
            }
        });
        return covered.size();
    }

    /** Whether a lookup's answer passes over a peer that was a member already when it was asked. */
    boolean passesOver(Key key, Key answer, long askedAt) {
        Key member = Objects.requireNonNullElse(memberSince.ceilingKey(key), memberSince.firstKey());
        for (int seen = 0; seen < memberSince.size() && isBefore(key, member, answer); seen++) {
            if (memberSince.getOrDefault(member, Long.MAX_VALUE) < askedAt) {
                return true;
            }
            member = after(memberSince, member);
        }
        return false;
    }

    private void setStart(Key member, @Nullable Key start) {
        if (Objects.equals(start, start == null ? starts.remove(member) : starts.put(member, start))) {
            return;
        }
        review(member);
        if (!starts.isEmpty()) {
            review(after(starts, member));
        }
        peak = Math.max(peak, overlapping.size());
    }

    private void review(Key member) {
        overlapping.remove(member);
        Key start = starts.get(member);
        if (start != null) {
            Key previous = Objects.requireNonNullElse(starts.lowerKey(member), starts.lastKey());
            Key first = new Key(start.subnet(), start.seat() + 1);
            if (isBefore(first, previous, member)) {
                overlapping.add(member);
            }
        }
    }

    private static Key after(NavigableMap<Key, ?> ring, Key key) {
        return Objects.requireNonNullElse(ring.higherKey(key), ring.firstKey());
    }

    /** Whether a clockwise walk from {@code origin} meets {@code one} before {@code other}. */
    private static boolean isBefore(Key origin, Key one, Key other) {
        return Long.compareUnsigned(one.seat() - origin.seat(), other.seat() - origin.seat()) < 0;
    }
}
