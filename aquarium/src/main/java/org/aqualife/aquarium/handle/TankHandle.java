package org.aqualife.aquarium.handle;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.Whereabouts;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.wall.Survey;
import org.aqualife.aquarium.water.Snapshot;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.peer.PeerView;

/**
 * A running tank, seen from outside its event loop. No method blocks. A future may complete on the event loop, so
 * whatever is chained to it must be quick, or move to a thread of its own.
 */
public interface TankHandle {
    Snapshot snapshot();

    /** See {@link Aquarium#shownNumber}. */
    int shownNumber();

    /** Runs an order on the event loop. A tank that has stopped, or is overloaded, drops it. */
    void tell(Consumer<Aquarium> order);

    /**
     * Runs a question on the event loop. The result is its first answer. It fails if the question throws, or if the
     * tank is overloaded or does not answer in time.
     */
    <T> CompletableFuture<T> ask(BiConsumer<Aquarium, Consumer<T>> question);

    /** What the tank's peer knows of the ring. */
    CompletableFuture<PeerView> view();

    /** The hosts at which tanks were lately found that have this world's name but another passphrase. */
    List<String> otherPassphrases();

    /** Cuts the tank off without a goodbye, as a pulled cable would, or brings it back. */
    void setOffline(boolean offline);

    default CompletableFuture<Survey> survey() {
        return ask((aquarium, answer) -> aquarium.wall().survey(answer));
    }

    default CompletableFuture<Whereabouts> find(FishId fish) {
        return ask((aquarium, answer) -> aquarium.find(fish, answer));
    }

    default CompletableFuture<List<Fish>> ownFish() {
        return ask((aquarium, answer) -> answer.accept(aquarium.ownFish()));
    }

    /** Never fails: the result is empty if the look has no picture, or the world does not have it just now. */
    default CompletableFuture<Optional<Bytes>> picture(Look look) {
        return look.picture()
                .map(hash -> this.<Optional<Bytes>>ask((aquarium, answer) -> aquarium.picture(hash, answer))
                        .exceptionally(noAnswer -> Optional.empty()))
                .orElse(CompletableFuture.completedFuture(Optional.empty()));
    }
}
