package org.aqualife.aquarium;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aqualife.aquarium.custody.Custody;
import org.aqualife.aquarium.custody.Custody.Held;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.saving.SavedState;

/** Rebuilds a lost list of a tank's own fish from its other files, in which each fish names its maker. */
final class OwnFishRecovery {
    private OwnFishRecovery() {}

    static SavedState applyTo(SavedState saved, long maker) {
        if (!saved.own().isEmpty() || saved.firstUse()) {
            return saved;
        }
        Stream<Fish> onRecord = saved.replicas().stream()
                .flatMap(replica -> Custody.from(replica.entry()).stream())
                .flatMap(record -> record instanceof Held held ? Stream.of(held.fish()) : Stream.empty());
        Map<FishId, Fish> own = new LinkedHashMap<>();
        Stream.concat(saved.present().stream(), onRecord)
                .filter(fish -> fish.maker() == maker)
                .forEach(fish -> own.putIfAbsent(fish.id(), fish));
        saved.removals().forEach(entry -> Custody.from(entry).ifPresent(removal -> own.remove(removal.id())));
        return new SavedState(
                saved.disk(),
                false,
                List.copyOf(own.values()),
                saved.present(),
                saved.removals(),
                saved.replicas(),
                saved.pictures());
    }
}
