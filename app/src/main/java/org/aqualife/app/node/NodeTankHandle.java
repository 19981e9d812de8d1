package org.aqualife.app.node;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.handle.TankHandle;
import org.aqualife.aquarium.water.Snapshot;
import org.aqualife.overlay.net.Node;
import org.aqualife.overlay.peer.PeerView;
import org.tinylog.Logger;

/** The handle on an aquarium that runs on a {@link Node} of this process. */
public record NodeTankHandle(Node node, Aquarium aquarium) implements TankHandle {
    /** Longer than any of the tank's own limits, so that only a tank that has stopped runs into it. */
    private static final long TIMEOUT_SECONDS = 20;

    @Override
    public Snapshot snapshot() {
        return aquarium.snapshot();
    }

    @Override
    public int shownNumber() {
        return aquarium.shownNumber();
    }

    @Override
    public void tell(Consumer<Aquarium> order) {
        try {
            node.execute(() -> order.accept(aquarium));
        } catch (RejectedExecutionException overloaded) {
            Logger.debug("The tank is too busy for an order: {}", overloaded.toString());
        }
    }

    @Override
    public <T> CompletableFuture<T> ask(BiConsumer<Aquarium, Consumer<T>> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        try {
            node.execute(() -> {
                try {
                    question.accept(aquarium, answer::complete);
                } catch (RuntimeException refused) {
                    answer.completeExceptionally(refused);
                }
            });
        } catch (RejectedExecutionException overloaded) {
            answer.completeExceptionally(overloaded);
        }
        return answer.orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS);
    }

    @Override
    public CompletableFuture<PeerView> view() {
        return node.view();
    }

    @Override
    public List<String> otherPassphrases() {
        return node.otherPassphrases();
    }

    @Override
    public void setOffline(boolean offline) {
        node.setOffline(offline);
    }
}
