package org.aqualife.app.window.shell;

import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.water.Snapshot;

/** The window's line to its tank, which lives on another thread. No method blocks. */
public interface TankLine {
    Snapshot snapshot();

    /** Runs an order on the tank's event loop. A tank that has stopped, or is overloaded, drops it. */
    void tell(Consumer<Aquarium> order);

    /**
     * Runs a question on the tank's event loop. The result completes on the JavaFX thread: with the first answer, or
     * exceptionally if the question throws or the tank does not answer in time.
     */
    <T> CompletableFuture<T> ask(BiConsumer<Aquarium, Consumer<T>> question);
}
