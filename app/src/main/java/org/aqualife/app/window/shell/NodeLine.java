package org.aqualife.app.window.shell;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.water.Snapshot;
import org.aqualife.overlay.net.Node;
import org.tinylog.Logger;

/** The line to an aquarium that runs on a node of this process. */
public record NodeLine(Node node, Aquarium aquarium) implements TankLine {
    /** Longer than any of the tank's own limits, so that only a tank that has stopped runs into it. */
    private static final long PATIENCE_SECONDS = 20;

    @Override
    public Snapshot snapshot() {
        return aquarium.snapshot();
    }

    @Override
    public void tell(Consumer<Aquarium> order) {
        try {
            node.execute(() -> order.accept(aquarium));
        } catch (RejectedExecutionException overloaded) {
            Logger.debug("The tank is too busy for the window: {}", overloaded.toString());
        }
    }

    @Override
    public <T> CompletableFuture<T> ask(BiConsumer<Aquarium, Consumer<T>> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        tell(tank -> {
            try {
                question.accept(tank, answer::complete);
            } catch (RuntimeException refused) {
                answer.completeExceptionally(refused);
            }
        });
        return onFxThread(answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS));
    }

    /** The same outcome, delivered on the JavaFX thread. */
    public static <T> CompletableFuture<T> onFxThread(CompletableFuture<T> outcome) {
        return outcome.whenCompleteAsync((value, failure) -> {}, Platform::runLater);
    }
}
