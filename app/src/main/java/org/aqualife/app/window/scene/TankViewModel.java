package org.aqualife.app.window.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.water.Sighting;
import org.aqualife.aquarium.water.Snapshot;
import org.jspecify.annotations.Nullable;

/** Decides which fish each frame shows, and how. */
public final class TankViewModel {
    /** More fish than this are a blur anyway, and each costs memory. The rest swim unseen. */
    public static final int MAX_FISH_SHOWN = 300;

    private static final double FADE_SECONDS = 0.6;
    /** How long the tail trails behind the head in a turn. */
    private static final double TRAIL_SECONDS = 0.42;

    private static final double MAX_CURL = 1.3;
    private static final double CURL_LAG_SECONDS = 0.16;

    /**
     * A fish in one frame.
     *
     * @param curl radians by which its tail trails its head
     * @param opacity below 1 while it appears or vanishes in mid-water
     */
    public record Actor(Sighting sighting, double curl, double opacity) {}

    private final Playback playback = new Playback();
    private Map<FishId, Actor> actors = Map.of();
    private double lastMillis;

    /** The fish of the frame at this time, on any monotonic clock. */
    public List<Actor> frame(Snapshot latest, double nowMillis) {
        double seconds = actors.isEmpty() ? 0 : (nowMillis - lastMillis) / 1000;
        lastMillis = nowMillis;
        Map<FishId, Actor> next = new LinkedHashMap<>();
        for (Sighting sighting : playback.play(latest, nowMillis)) {
            FishId id = sighting.fish().id();
            if (next.size() < MAX_FISH_SHOWN) {
                next.put(id, follow(actors.get(id), sighting, seconds));
            }
        }
        actors.forEach((id, gone) -> {
            double opacity = gone.opacity - seconds / FADE_SECONDS;
            if (opacity > 0 && isInMidWater(gone.sighting) && next.size() < MAX_FISH_SHOWN) {
                next.putIfAbsent(id, new Actor(gone.sighting, gone.curl, opacity));
            }
        });
        actors = next;
        return List.copyOf(next.values());
    }

    private static Actor follow(@Nullable Actor before, Sighting now, double seconds) {
        if (before == null) {
            return new Actor(now, 0, isInMidWater(now) ? 0 : 1);
        }
        if (seconds <= 0) {
            return before;
        }
        double turned =
                Math.IEEEremainder(now.pose().heading() - before.sighting.pose().heading(), 2 * Math.PI);
        double wanted = Math.max(-MAX_CURL, Math.min(MAX_CURL, TRAIL_SECONDS * turned / seconds));
        double curl = wanted + (before.curl - wanted) * Math.exp(-seconds / CURL_LAG_SECONDS);
        return new Actor(now, curl, Math.min(1, before.opacity + seconds / FADE_SECONDS));
    }

    /** A fish at an edge is crossing, and must look the same as its other half does next door. */
    private static boolean isInMidWater(Sighting sighting) {
        return Math.abs(sighting.pose().x() - 0.5) + sighting.length() / 2 < 0.5;
    }
}
