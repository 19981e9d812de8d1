package org.aqualife.aquarium;

import java.util.List;
import java.util.stream.Stream;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.saving.Saver;
import org.aqualife.overlay.Overlay;

/** Saves the fish in the tank and the replicas when they have changed, but not at every crossing. */
final class Autosave {
    private static final long REPLICAS_INTERVAL = 250;

    /** This list only decides where a fish is after a power cut. Its maker's list is what brings it back. */
    private static final long PRESENT_INTERVAL = 5_000;

    private final Overlay overlay;
    private final Saver saver;
    private final Tank tank;
    private final Restorer restorer;
    private List<Fish> savedFish;
    private long fishSavedAt;
    private long replicasSavedAt;
    private long savedRevision;

    Autosave(Overlay overlay, Saver saver, Tank tank, Restorer restorer) {
        this.overlay = overlay;
        this.saver = saver;
        this.tank = tank;
        this.restorer = restorer;
        this.savedFish = List.copyOf(restorer.undecided());
        this.fishSavedAt = overlay.realNow();
    }

    void saveAll() {
        saveFish();
        saveReplicas();
    }

    /** Called with each step of the water, which keeps real time and needs no wake-up of its own. */
    void saveChanges() {
        if (overlay.realNow() - fishSavedAt >= PRESENT_INTERVAL) {
            saveFish();
        }
        if (overlay.store().replicaRevision() != savedRevision
                && overlay.realNow() - replicasSavedAt >= REPLICAS_INTERVAL) {
            saveReplicas();
        }
    }

    private void saveFish() {
        fishSavedAt = overlay.realNow();
        List<Fish> fish = Stream.concat(tank.custody().fish().stream(), restorer.undecided().stream())
                .toList();
        if (!fish.equals(savedFish)) {
            savedFish = fish;
            saver.savePresent(fish);
        }
    }

    private void saveReplicas() {
        replicasSavedAt = overlay.realNow();
        savedRevision = overlay.store().replicaRevision();
        saver.saveReplicas(Stream.concat(overlay.store().replicas().stream(), restorer.unrestored().stream())
                .toList());
    }
}
