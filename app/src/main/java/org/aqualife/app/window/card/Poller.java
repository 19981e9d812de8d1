package org.aqualife.app.window.card;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Window;
import javafx.util.Duration;

/** Repeats a query while a node is on show. Each begins a second after the last one has ended. */
final class Poller {
    private final PauseTransition pause = new PauseTransition(Duration.seconds(1));
    private final Supplier<CompletableFuture<?>> poll;
    private boolean shown;
    private boolean polling;

    private Poller(Supplier<CompletableFuture<?>> poll) {
        this.poll = poll;
    }

    static void whileShown(Node node, Supplier<CompletableFuture<?>> poll) {
        Poller poller = new Poller(poll);
        poller.pause.setOnFinished(event -> poller.poll());
        node.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false)
                .subscribe(shown -> {
                    poller.shown = shown;
                    poller.poll();
                });
    }

    private void poll() {
        if (shown && !polling) {
            polling = true;
            var unused = poll.get().whenComplete((result, failure) -> {
                polling = false;
                pause.playFromStart();
            });
        }
    }
}
