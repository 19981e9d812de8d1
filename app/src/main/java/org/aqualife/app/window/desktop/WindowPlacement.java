package org.aqualife.app.window.desktop;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.aqualife.app.settings.WindowBounds;
import org.aqualife.app.window.shell.Host;

/** Puts the window on the desktop, keeps it there when monitors come and go, and remembers where it is. */
public final class WindowPlacement {
    private final Stage stage;
    private final Host host;
    /** Bounds change before the window says that it is maximised, and many times in one drag. */
    private final PauseTransition settling = new PauseTransition(Duration.millis(400));

    private final InvalidationListener monitorsChanged = monitors -> replace();
    private WindowBounds frame;
    private int monitor;

    public WindowPlacement(Stage stage, Host host) {
        this.stage = stage;
        this.host = host;
        monitor = host.window().monitor();
        frame = desktop().place(host.window().frame().or(host::rememberedFrame), monitor);
        stage.setMinWidth(Desktop.MIN_WIDTH);
        stage.setMinHeight(Desktop.MIN_HEIGHT);
        moveTo(frame);
        settling.setOnFinished(event -> remember());
        List.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())
                .forEach(bound -> bound.addListener((property, was, is) -> settling.playFromStart()));
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> holdSizeWhileOpening());
        Screen.getScreens().addListener(new WeakInvalidationListener(monitorsChanged));
    }

    public void followSettings() {
        if (monitor != host.window().monitor()) {
            monitor = host.window().monitor();
            replace();
        }
    }

    /** Where this window and another would stand side by side. */
    public Desktop.Pair pair() {
        remember();
        return desktop().pair(frame);
    }

    public void makeRoom(Desktop.Pair pair) {
        stage.setFullScreen(false);
        stage.setMaximized(false);
        moveTo(pair.left());
    }

    /** Under some X11 window managers, such as Openbox, JavaFX's first window collapses just after it is shown. */
    private void holdSizeWhileOpening() {
        WindowBounds wanted = frame;
        InvalidationListener restore = size -> {
            boolean collapsed = stage.getWidth() <= Desktop.MIN_WIDTH && wanted.width() > Desktop.MIN_WIDTH;
            if (collapsed && !stage.isFullScreen()) {
                Platform.runLater(() -> moveTo(wanted));
            }
        };
        stage.widthProperty().addListener(restore);
        PauseTransition opening = new PauseTransition(Duration.seconds(5));
        opening.setOnFinished(event -> stage.widthProperty().removeListener(restore));
        opening.play();
    }

    private void replace() {
        WindowBounds wanted = desktop().place(Optional.of(frame), monitor);
        if (!wanted.equals(frame)) {
            boolean fullScreen = stage.isFullScreen();
            stage.setFullScreen(false);
            stage.setMaximized(false);
            moveTo(wanted);
            stage.setFullScreen(fullScreen);
        }
    }

    private void moveTo(WindowBounds wanted) {
        frame = wanted;
        stage.setX(wanted.x());
        stage.setY(wanted.y());
        stage.setWidth(wanted.width());
        stage.setHeight(wanted.height());
    }

    private void remember() {
        if (stage.isShowing() && !stage.isFullScreen() && !stage.isMaximized() && !stage.isIconified()) {
            frame = new WindowBounds(
                    (int) stage.getX(), (int) stage.getY(), (int) stage.getWidth(), (int) stage.getHeight());
            host.remember(frame);
        }
    }

    private static Desktop desktop() {
        return new Desktop(Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
                .distinct()
                .map(Screen::getVisualBounds)
                .map(area -> new WindowBounds(
                        (int) area.getMinX(), (int) area.getMinY(), (int) area.getWidth(), (int) area.getHeight()))
                .toList());
    }
}
