package org.aqualife.app.window.card;

import static org.aqualife.app.window.card.FishTexts.TEXTS;

import java.util.concurrent.CompletableFuture;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.aqualife.app.window.shell.FxThread;
import org.aqualife.aquarium.Whereabouts;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.handle.TankHandle;

/** The view model of one fish that somebody is following, on its card or in a list. */
final class FishTracker {
    /** How many polls a fish that was called home gets to arrive, before it can be called again. */
    static final int POLLS_AFTER_CALL = 60;

    /**
     * What is known of the fish.
     *
     * @param here whether it is in this tank; names cannot tell, since two tanks may share one
     * @param pollsLeft the polls for which it is still expected home
     */
    record State(Fish fish, Whereabouts where, boolean here, int pollsLeft) {
        boolean gone() {
            return where instanceof Whereabouts.Gone;
        }

        boolean callable() {
            return !here && pollsLeft == 0 && where instanceof Whereabouts.Swimming;
        }

        String place() {
            return pollsLeft > 0 ? TEXTS.get("coming") : FishTexts.place(where, here);
        }
    }

    private final ReadOnlyObjectWrapper<State> state;

    FishTracker(Fish fish, boolean here) {
        state = new ReadOnlyObjectWrapper<>(new State(fish, new Whereabouts.Unknown(), here, 0));
    }

    static boolean isIn(TankHandle tank, FishId id) {
        return tank.snapshot().fish().stream().anyMatch(seen -> seen.fish().id().equals(id));
    }

    ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    Fish fish() {
        return state.get().fish;
    }

    /** Asks the world where the fish is. The result never fails. */
    CompletableFuture<Void> poll(TankHandle tank) {
        FishId id = fish().id();
        return FxThread.deliver(tank.find(id))
                .exceptionally(stopped -> new Whereabouts.NoAnswer())
                .thenAccept(where -> heard(where, isIn(tank, id)));
    }

    void heard(Whereabouts where, boolean inSight) {
        State old = state.get();
        if (!old.gone()) {
            boolean gone = where instanceof Whereabouts.Gone;
            Fish fish = where instanceof Whereabouts.Swimming swimming ? swimming.fish() : old.fish;
            // A record is brought up to date only now and then, and may be behind the fish that was clicked on.
            if (fish.life().ageSeconds() < old.fish.life().ageSeconds()) {
                fish = fish.withLife(old.fish.life());
            }
            state.set(new State(fish, where, inSight && !gone, inSight || gone ? 0 : Math.max(0, old.pollsLeft - 1)));
        }
    }

    void called() {
        State old = state.get();
        state.set(new State(old.fish, old.where, old.here, POLLS_AFTER_CALL));
    }
}
