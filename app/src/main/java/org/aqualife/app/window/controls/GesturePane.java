package org.aqualife.app.window.controls;

import java.util.function.Consumer;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.util.Duration;
import org.aqualife.app.window.scene.TankView;
import org.aqualife.app.window.shell.Host;
import org.aqualife.app.window.shell.TextBundle;
import org.aqualife.aquarium.fish.Fish;

/** The tank's front pane, which takes clicks and touches: one feeds, or picks a fish, and two knock. */
public final class GesturePane extends Pane {
    private static final int MAX_RIPPLES = 12;

    private final Host host;
    private final TapCounter taps = new TapCounter(tap -> knock(tap.x(), tap.y()));
    private final PauseTransition doubleTapWait = new PauseTransition(Duration.millis(TapCounter.DOUBLE_TAP_MILLIS));

    public GesturePane(Host host, TankView view, Consumer<Fish> picked) {
        this.host = host;
        setId("glass");
        setAccessibleText(TextBundle.WINDOW.get("glass"));
        setMinSize(0, 0);
        doubleTapWait.setOnFinished(event -> taps.stopWaiting());
        setOnMouseClicked(mouse -> click(mouse, view, picked));
    }

    private void click(MouseEvent mouse, TankView view, Consumer<Fish> picked) {
        requestFocus();
        double x = mouse.getX();
        double y = mouse.getY();
        if (mouse.getButton() == MouseButton.SECONDARY) {
            knock(x, y);
        } else if (mouse.getButton() == MouseButton.PRIMARY) {
            ripple(x, y, 0.04, 0);
            // The fish is picked now: it will have swum on when the tap turns out to be single.
            Runnable single = view.fishAt(mouse.getSceneX(), mouse.getSceneY())
                    .<Runnable>map(fish -> () -> picked.accept(fish))
                    .orElse(() -> feed(x, y));
            taps.tap(new TapCounter.Tap(x, y, single));
            doubleTapWait.playFromStart();
        }
    }

    public void feed(double x, double y) {
        double across = share(x, getWidth());
        double down = share(y, getHeight());
        host.tank().tell(aquarium -> aquarium.feed(across, down));
    }

    public void knock(double x, double y) {
        double across = share(x, getWidth());
        double down = share(y, getHeight());
        host.tank().tell(aquarium -> aquarium.scare(across, down));
        ripple(x, y, 0.26, 0);
        ripple(x, y, 0.17, 110);
    }

    private static double share(double part, double whole) {
        return Math.max(0, Math.min(1, part / Math.max(1, whole)));
    }

    /** A ring that spreads to a share of the height. */
    private void ripple(double x, double y, double reach, double delayMillis) {
        if (getChildren().size() >= MAX_RIPPLES) {
            return;
        }
        Circle ring = new Circle(x, y, 0);
        ring.getStyleClass().add("ripple");
        ring.setManaged(false);
        ring.setMouseTransparent(true);
        getChildren().add(ring);
        Timeline spreading = new Timeline(new KeyFrame(
                Duration.millis(350 + 1200 * reach),
                end -> getChildren().remove(ring),
                new KeyValue(ring.radiusProperty(), reach * getHeight(), Interpolator.SPLINE(0.1, 0.7, 0.4, 1)),
                new KeyValue(ring.opacityProperty(), 0)));
        spreading.setDelay(Duration.millis(delayMillis));
        spreading.play();
    }
}
