package org.aqualife.app.window.card;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Window;
import javafx.util.Duration;

/** Repeats a look at the world while a node is on show. A look begins only after the last one has ended. */
final class Poller {
    private final PauseTransition pause = new PauseTransition(Duration.seconds(1));
    private final Supplier<CompletableFuture<?>> look;
    private boolean shown;
    private boolean looking;

    private Poller(Supplier<CompletableFuture<?>> look) {
        this.look = look;
    }

    static void whileShown(Node node, Supplier<CompletableFuture<?>> look) {
        Poller poller = new Poller(look);
        poller.pause.setOnFinished(event -> poller.look());
        node.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false)
                .subscribe(shown -> {
                    poller.shown = shown;
                    poller.look();
                });
    }

    private void look() {
        if (shown && !looking) {
            looking = true;
            var unused = look.get().whenComplete((result, failure) -> {
                looking = false;
                pause.playFromStart();
            });
        }
    }
}
