package org.aqualife.app.window;

import atlantafx.base.theme.PrimerDark;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCombination;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.aqualife.app.window.desktop.FxRuntime;
import org.aqualife.app.window.desktop.NoDisplayException;
import org.aqualife.app.window.shell.Host;
import org.aqualife.app.window.shell.SharedPixelImage;
import org.aqualife.app.window.shell.TextBundle;
import org.aqualife.imaging.fish.AppIcon;

/** The window of this process's tank. */
public final class TankWindow {
    private static final Color WATER = Color.web("#0a6ea8");
    private static final List<Integer> ICON_SIZES = List.of(32, 128);

    private TankWindow() {}

    /** Starts JavaFX, and returns once the window is up. Call it once. */
    public static void show(Host host) throws NoDisplayException {
        FxRuntime.start();
        CompletableFuture.runAsync(() -> open(new Stage(), host), Platform::runLater)
                .join();
    }

    /** Closes the window and stops JavaFX, without waiting. Any thread may call it, at any time. */
    public static void dismiss() {
        FxRuntime.stop();
    }

    /** Shows a tank on a stage. Call it on the JavaFX thread. */
    public static void open(Stage stage, Host host) {
        Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
        WindowContent content = new WindowContent(stage, host);
        stage.setScene(new Scene(content, stage.getWidth(), stage.getHeight(), WATER));
        stage.titleProperty().bind(content.view().title());
        for (int size : ICON_SIZES) {
            // Copied, since JavaFX passes over an icon that is backed by a buffer of ints.
            stage.getIcons()
                    .add(new WritableImage(
                            new SharedPixelImage(AppIcon.paint(size)).image().getPixelReader(), size, size));
        }
        boolean kiosk = host.window().kiosk();
        // Escape closes a sheet first, so WindowContent handles it.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint(kiosk ? "" : TextBundle.WINDOW.get("fullScreenHint"));
        stage.setFullScreen(kiosk || host.window().fullscreen());
        stage.setOnCloseRequest(request -> {
            if (kiosk) {
                request.consume();
            } else {
                host.quit();
            }
        });
        Runnable followVisibility = () -> content.view().setWatched(stage.isShowing() && !stage.isIconified());
        stage.showingProperty().addListener((property, was, is) -> followVisibility.run());
        stage.iconifiedProperty().addListener((property, was, is) -> followVisibility.run());
        stage.show();
    }
}
