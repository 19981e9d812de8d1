package org.aqualife.app.window;

import atlantafx.base.theme.PrimerDark;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.aqualife.aquarium.water.Snapshot;

/** The window of this process's tank. */
public final class TankWindow {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 720;
    private static final double MAX_SCREEN_SHARE = 0.9;
    private static final Color WATER = Color.web("#0a6ea8");
    private static final List<Integer> ICON_SIZES = List.of(32, 128);

    private TankWindow() {}

    /**
     * Starts JavaFX, and returns once the window is up. Call it once.
     *
     * @param snapshots asked for every frame, on the JavaFX thread; it must not block
     * @param onClose run on a thread of its own when the user closes the window
     */
    public static void show(Supplier<Snapshot> snapshots, boolean fullscreen, Runnable onClose)
            throws NoDisplayException {
        Toolkit.start();
        CompletableFuture.runAsync(() -> open(new Stage(), snapshots, fullscreen, onClose), Platform::runLater)
                .join();
    }

    /** Closes the window and stops JavaFX, without waiting. Any thread may call it, at any time. */
    public static void dismiss() {
        Toolkit.stop();
    }

    static void open(Stage stage, Supplier<Snapshot> snapshots, boolean fullscreen, Runnable onClose) {
        Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
        TankView view = new TankView(snapshots);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double fit = Math.min(1, MAX_SCREEN_SHARE * Math.min(screen.getWidth() / WIDTH, screen.getHeight() / HEIGHT));
        stage.setScene(new Scene(view, Math.round(WIDTH * fit), Math.round(HEIGHT * fit), WATER));
        stage.setMinWidth(320);
        stage.setMinHeight(200);
        stage.titleProperty().bind(view.title());
        for (int size : ICON_SIZES) {
            stage.getIcons().add(new Film(Icon.paint(size)).image());
        }
        stage.setFullScreenExitHint(Texts.get("fullScreenHint"));
        stage.setFullScreen(fullscreen);
        stage.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.F11) {
                stage.setFullScreen(!stage.isFullScreen());
            }
        });
        stage.setOnCloseRequest(request -> new Thread(onClose, "window-closed").start());
        Runnable followVisibility = () -> view.setWatched(stage.isShowing() && !stage.isIconified());
        stage.showingProperty().addListener((property, was, is) -> followVisibility.run());
        stage.iconifiedProperty().addListener((property, was, is) -> followVisibility.run());
        stage.show();
    }
}
