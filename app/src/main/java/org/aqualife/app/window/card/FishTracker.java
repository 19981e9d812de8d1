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
    /** How many looks a called fish gets to turn up, before it can be called again. */
    static final int PATIENCE = 60;

    /**
     * What is known.
     *
     * @param here whether it is in this tank; names cannot tell, since two tanks may share one
     * @param awaited the looks left in which it is expected home
     */
    record News(Fish fish, Whereabouts where, boolean here, int awaited) {
        boolean gone() {
            return where instanceof Whereabouts.Gone;
        }

        boolean callable() {
            return !here && awaited == 0 && where instanceof Whereabouts.Swimming;
        }

        String place() {
            return awaited > 0 ? TEXTS.get("coming") : FishTexts.place(where, here);
        }
    }

    private final ReadOnlyObjectWrapper<News> news;

    FishTracker(Fish fish, boolean here) {
        news = new ReadOnlyObjectWrapper<>(new News(fish, new Whereabouts.Unknown(), here, 0));
    }

    static boolean isIn(TankHandle tank, FishId id) {
        return tank.snapshot().fish().stream().anyMatch(seen -> seen.fish().id().equals(id));
    }

    ReadOnlyObjectProperty<News> news() {
        return news.getReadOnlyProperty();
    }

    Fish fish() {
        return news.get().fish;
    }

    /** Asks the world where the fish is. The result never fails. */
    CompletableFuture<Void> look(TankHandle tank) {
        FishId id = fish().id();
        return FxThread.deliver(tank.find(id))
                .exceptionally(stopped -> new Whereabouts.NoAnswer())
                .thenAccept(where -> heard(where, isIn(tank, id)));
    }

    void heard(Whereabouts where, boolean inSight) {
        News old = news.get();
        if (!old.gone()) {
            boolean gone = where instanceof Whereabouts.Gone;
            Fish fish = where instanceof Whereabouts.Swimming swimming ? swimming.fish() : old.fish;
            // A record is brought up to date only now and then, and may be behind the fish that was clicked on.
            if (fish.life().ageSeconds() < old.fish.life().ageSeconds()) {
                fish = fish.withLife(old.fish.life());
            }
            news.set(new News(fish, where, inSight && !gone, inSight || gone ? 0 : Math.max(0, old.awaited - 1)));
        }
    }

    void called() {
        News old = news.get();
        news.set(new News(old.fish, old.where, old.here, PATIENCE));
    }
}
