package org.aqualife.app.window.controls;

import java.util.concurrent.CompletableFuture;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.aqualife.app.window.desktop.Desktop;
import org.aqualife.app.window.desktop.WindowPlacement;
import org.aqualife.app.window.notices.Notices;
import org.aqualife.app.window.shell.FailureTexts;
import org.aqualife.app.window.shell.Host;
import org.aqualife.app.window.shell.TextBundle;
import org.aqualife.aquarium.handle.TankHandle;

/** The actions that put this tank among the others, and say how it went. */
public final class ArrangeActions {
    /** A tank's position in its chain, from 1, and the chain's length. */
    private record Place(int position, int of) {}

    private final Host host;
    private final WindowPlacement placement;
    private final Notices notices;
    /** After a move, the ring needs a moment before it can be numbered. */
    private final PauseTransition settling = new PauseTransition(Duration.millis(700));

    private boolean opening;

    public ArrangeActions(Host host, WindowPlacement placement, Notices notices) {
        this.host = host;
        this.placement = placement;
        this.notices = notices;
        settling.setOnFinished(event -> identify());
    }

    public void identify() {
        host.tank().tell(aquarium -> aquarium.wall().identify());
    }

    /** To the left if negative. Afterwards every screen shows its new number. */
    public void move(int places) {
        var unused = place().thenCompose(place -> {
                    int wanted = place.position + places;
                    if (place.of > 1 && (wanted < 1 || wanted > place.of)) {
                        return CompletableFuture.completedFuture(places < 0 ? "move.first" : "move.last");
                    }
                    return host.tank()
                            .<Boolean>ask((aquarium, answer) -> aquarium.wall().shift(places, answer))
                            .thenApply(ordered -> !ordered ? "move.repairing" : place.of == 1 ? "move.alone" : "");
                })
                .exceptionally(failure -> "move.repairing")
                .thenAcceptAsync(
                        obstacle -> {
                            if (obstacle.isEmpty()) {
                                settling.playFromStart();
                            } else {
                                notices.say(TextBundle.WINDOW.get(obstacle));
                            }
                        },
                        Platform::runLater);
    }

    /** One at a time, so that a held key does not start dozens. */
    public void openAnother() {
        if (opening) {
            return;
        }
        opening = true;
        notices.say(TextBundle.WINDOW.get("opening"));
        Desktop.Pair pair = placement.pair();
        var unused = place().thenCompose(place -> host.openAnother(pair.right(), place.position + 1))
                .whenCompleteAsync(
                        (nothing, failure) -> {
                            opening = false;
                            if (failure == null) {
                                placement.makeRoom(pair);
                            } else {
                                notices.say(FailureTexts.explain(failure));
                            }
                        },
                        Platform::runLater);
    }

    private CompletableFuture<Place> place() {
        TankHandle tank = host.tank();
        return tank.survey()
                .thenCombine(
                        tank.view(),
                        (survey, view) -> survey.member(view.self().id())
                                .map(self -> new Place(
                                        survey.positionOf(self),
                                        survey.chainOf(self).size()))
                                .orElse(new Place(1, 1)));
    }
}
