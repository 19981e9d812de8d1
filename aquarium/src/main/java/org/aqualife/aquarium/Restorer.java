package org.aqualife.aquarium;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aqualife.aquarium.custody.Custody;
import org.aqualife.aquarium.custody.Custody.Held;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Replica;

/** Brings back what was on the disk: each fish that is swimming nowhere else, and then the replicas. */
final class Restorer {
    /** Long enough to join a ring, even a distant one. Without the wait, every restart would pull fish home. */
    static final long DISCOVERY = 1_500;

    /** Lets the tanks that started together take back their fish, before old records have them revived elsewhere. */
    private static final long RECORDS_LATER = 600;

    private final Overlay overlay;
    private final Tank tank;
    private final Map<FishId, Fish> undecided = new LinkedHashMap<>();
    private List<Replica> unrestored;

    Restorer(Overlay overlay, Tank tank, SavedState saved) {
        this.overlay = overlay;
        this.tank = tank;
        this.unrestored = saved.replicas();
        Stream.concat(saved.own().stream(), saved.present().stream())
                .forEach(fish -> undecided.merge(fish.id(), fish, Restorer::later));
        for (Replica replica : saved.replicas()) {
            Custody.from(replica.entry()).ifPresent(this::applySavedRecord);
        }
        List<Custody> removals = saved.removals().stream()
                .flatMap(entry -> Custody.from(entry).stream())
                .toList();
        removals.forEach(this::applySavedRecord);
        overlay.after(DISCOVERY, () -> {
            overlay.store()
                    .restore(saved.removals().stream()
                            .map(entry -> new Replica(entry, Bytes.EMPTY))
                            .toList());
            restoreReplicas(replica -> replica.entry().rank() != 0);
            List.copyOf(undecided.values()).forEach(this::decideOn);
            overlay.after(RECORDS_LATER, () -> restoreReplicas(replica -> true));
        });
    }

    /** Saved fish that are neither restored nor found elsewhere yet. {@link Autosave} must not drop them. */
    Collection<Fish> undecided() {
        return undecided.values();
    }

    List<Replica> unrestored() {
        return unrestored;
    }

    /** A restored fish must outrank its old record on the same disk, or that record would evict it a moment later. */
    private void applySavedRecord(Custody record) {
        if (record instanceof Held held) {
            undecided.computeIfPresent(record.id(), (id, fish) -> later(fish, held.fish()));
        } else if (undecided.remove(record.id()) != null) {
            overlay.after(0, () -> tank.custody().learn(record));
        }
    }

    private void restoreReplicas(Predicate<Replica> which) {
        overlay.store()
                .restore(unrestored.stream()
                        .filter(which)
                        .map(Restorer::yielding)
                        .toList());
        unrestored = unrestored.stream().filter(which.negate()).toList();
    }

    /**
     * A saved record only says that its fish exists. With its generation it could beat a copy that another tank has
     * restored, and that fish would vanish until its root had found the tank on record to be gone.
     */
    private static Replica yielding(Replica saved) {
        return Custody.from(saved.entry()).orElse(null) instanceof Held held
                ? new Replica(new Held(held.fish().withGeneration(0), held.holder(), true).toEntry(), Bytes.EMPTY)
                : saved;
    }

    private void decideOn(Fish fish) {
        overlay.store().read(Custody.nameOf(fish.id()), reading -> {
            Custody record = Custody.from(reading.entry()).orElse(null);
            Runnable decided = () -> undecided.remove(fish.id());
            if (!reading.answered()) {
                decideOn(fish);
            } else if (reading.entry() == null) {
                tank.recover(fish, Arrival.RESTORED, decided);
            } else if (record instanceof Held held && isFormerSelf(held.holder().id())) {
                tank.recover(later(fish, held.fish()), Arrival.RESTORED, decided);
            } else {
                // If the tank on record has gone too, the root revives the fish.
                Optional.ofNullable(record).ifPresent(tank.custody()::learn);
                decided.run();
            }
        });
    }

    private boolean isFormerSelf(PeerId holder) {
        PeerId self = overlay.self().id();
        return holder.identity() == self.identity() && !holder.equals(self);
    }

    private static Fish later(Fish one, Fish other) {
        return other.generation() > one.generation() ? other : one;
    }
}
