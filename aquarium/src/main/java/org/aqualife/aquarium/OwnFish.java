package org.aqualife.aquarium;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.aqualife.aquarium.custody.Custody;
import org.aqualife.aquarium.custody.Custody.Gone;
import org.aqualife.aquarium.custody.Custody.Held;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.aquarium.saving.Saver;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Overlay;

/** The fish that this tank has made, and those that it has removed. Both are saved before any other tank is told. */
final class OwnFish {
    /** The store keeps removals for good. This list only covers the time until their replicas are saved. */
    private static final int MAX_REMOVALS = 256;

    /** One fish is looked up this often, so the cost does not depend on how many there are. */
    private static final long AUDIT = 10_000;

    private final Overlay overlay;
    private final Saver saver;
    private final PictureStore pictures;
    private final Map<FishId, Fish> own = new LinkedHashMap<>();
    private final Deque<Entry> removals;
    private int audited;

    /** Until the first fish are made there is no file of them, which tells the next run that they are still to hatch. */
    private boolean hatched;

    OwnFish(Overlay overlay, Saver saver, SavedState saved, PictureStore pictures) {
        this.pictures = pictures;
        this.overlay = overlay;
        this.saver = saver;
        this.hatched = !saved.firstUse();
        this.removals = new ArrayDeque<>(saved.removals());
        saved.own().forEach(fish -> own.put(fish.id(), fish));
    }

    List<Fish> fish() {
        return List.copyOf(own.values());
    }

    boolean owns(FishId fish) {
        return own.containsKey(fish);
    }

    void addNewborn(List<Fish> newborn, Consumer<Fish> born) {
        hatched = true;
        newborn.forEach(fish -> own.put(fish.id(), fish));
        saver.saveOwn(own.values(), () -> newborn.forEach(born));
    }

    void saveRemoval(Gone record, Runnable saved) {
        removals.add(record.toEntry());
        if (removals.size() > MAX_REMOVALS) {
            removals.remove();
        }
        saver.saveRemovals(removals, saved);
    }

    void ended(Gone record) {
        Fish fish = own.remove(record.id());
        if (fish != null) {
            pictures.delete(fish, record);
            save();
        }
    }

    void save() {
        if (hatched) {
            saver.saveOwn(own.values(), () -> {});
        }
    }

    /**
     * Reads each fish's custody record in turn, for ever. That is how this tank learns that one is gone, and how one comes back
     * whose record the world has lost.
     */
    void audit(Tank tank) {
        overlay.after(AUDIT, () -> audit(tank));
        auditNext(tank);
    }

    void auditNext(Tank tank) {
        if (!own.isEmpty()) {
            audited = (audited + 1) % own.size();
            checkRecord(fish().get(audited).id(), tank, true);
        }
    }

    private void checkRecord(FishId id, Tank tank, boolean firstLook) {
        overlay.store().read(Custody.nameOf(id), reading -> {
            Custody record = Custody.from(reading.entry()).orElse(null);
            Fish fish = own.get(id);
            if (record != null) {
                tank.custody().learn(record);
                if (record instanceof Held held) {
                    own.replace(id, held.fish());
                }
            } else if (reading.answered() && reading.entry() == null && fish != null) {
                if (firstLook) {
                    // If some tank has the fish, it will have renewed its claim by the second look.
                    overlay.after(2 * AUDIT, () -> checkRecord(id, tank, false));
                } else {
                    tank.recover(fish, Arrival.RESTORED, () -> {});
                }
            }
        });
    }
}
