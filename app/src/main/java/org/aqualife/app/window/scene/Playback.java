package org.aqualife.app.window.scene;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.aquarium.water.Sighting;
import org.aqualife.aquarium.water.Snapshot;

/** Turns a few snapshots a second into smooth motion, by playing them back a moment late and filling in between. */
final class Playback {
    /** Two steps of the water and some slack. It is the same in every window, so a crossing fish stays in one piece. */
    static final double DELAY_MILLIS = 120;

    private static final int MAX_SNAPSHOTS = 32;
    /** Lets the estimate of the clocks' offset recover if the tank's clock falls behind this one. */
    private static final double OFFSET_DRIFT_MILLIS = 0.1;

    private static final double MAX_LATENESS_MILLIS = 1000;
    /** A fish that moved further than this between two snapshots left by one side and came in by the other. */
    private static final double MAX_STRIDE = 0.5;

    private final Deque<Snapshot> recent = new ArrayDeque<>();
    /** This clock minus the tank's, as shown by the snapshot that arrived soonest after it was taken. */
    private double offset;

    /** Takes note of the tank's latest snapshot, and returns the fish as they are to be shown now. */
    List<Sighting> play(Snapshot latest, double nowMillis) {
        remember(latest, nowMillis);
        double time = nowMillis - offset - DELAY_MILLIS;
        Snapshot earlier = recent.removeFirst();
        while (!recent.isEmpty() && (recent.getFirst().takenAtMillis() <= time || recent.size() >= MAX_SNAPSHOTS)) {
            earlier = recent.removeFirst();
        }
        Snapshot later = recent.peekFirst();
        recent.addFirst(earlier);
        if (later == null || time <= earlier.takenAtMillis()) {
            return earlier.fish();
        }
        return between(
                earlier, later, (time - earlier.takenAtMillis()) / (later.takenAtMillis() - earlier.takenAtMillis()));
    }

    private void remember(Snapshot latest, double nowMillis) {
        Snapshot last = recent.peekLast();
        if (last != null && last.takenAtMillis() == latest.takenAtMillis()) {
            return;
        }
        double seen = nowMillis - latest.takenAtMillis();
        if (last == null || latest.takenAtMillis() < last.takenAtMillis() || seen > offset + MAX_LATENESS_MILLIS) {
            recent.clear();
            offset = seen;
        }
        offset = Math.min(offset + OFFSET_DRIFT_MILLIS, seen);
        recent.addLast(latest);
    }

    private static List<Sighting> between(Snapshot earlier, Snapshot later, double share) {
        Map<FishId, Pose> next = new HashMap<>();
        later.fish().forEach(sighting -> next.put(sighting.fish().id(), sighting.pose()));
        return earlier.fish().stream()
                .map(sighting -> {
                    Pose to = next.get(sighting.fish().id());
                    return to == null || Math.abs(to.x() - sighting.pose().x()) > MAX_STRIDE
                            ? sighting
                            : new Sighting(sighting.fish(), sighting.pose().towards(to, share));
                })
                .toList();
    }
}
