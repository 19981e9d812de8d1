package org.aqualife.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import javafx.stage.Stage;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.settings.Arguments;
import org.aqualife.app.settings.Request;
import org.aqualife.app.window.TankWindow;
import org.aqualife.app.window.shell.Host;
import org.aqualife.aquarium.water.Snapshot;

/** A whole tank on loopback, as the command line makes it, but inside this JVM. JavaFX must be running. */
public final class WindowedTank implements AutoCloseable {
    private final TankProcess process;
    private final CountDownLatch quit = new CountDownLatch(1);
    private final Host host;
    private Stage stage;

    public WindowedTank(Path folder, String... options) throws Refusal {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("--data-dir", folder.toString(), "--interface", "lo", "--ecosystem", "calm"));
        Request.RunTank run = (Request.RunTank) Arguments.parse(arguments.toArray(String[]::new));
        process = new TankProcess(TankConfiguration.settle(run.choices(), () -> folder, Console::tell));
        host = new WindowHost(process, quit::countDown);
        process.begin();
    }

    public WindowedTank show() {
        return show(UnaryOperator.identity());
    }

    public WindowedTank show(UnaryOperator<Host> seenAs) {
        onFx(() -> {
            stage = new Stage();
            TankWindow.open(stage, seenAs.apply(host));
        });
        return this;
    }

    public Host host() {
        return host;
    }

    public Stage stage() {
        return stage;
    }

    public Snapshot snapshot() {
        return host.tank().snapshot();
    }

    public boolean wasAskedToQuit() {
        return quit.getCount() == 0;
    }

    /** The pictures of the fish in the window. Call it on the JavaFX thread. */
    public List<ImageView> fishShown() {
        return stage.getScene().getRoot().lookupAll("ImageView").stream()
                .filter(node -> node.getId() != null && node.getId().startsWith("fish-"))
                .map(ImageView.class::cast)
                .toList();
    }

    @Override
    public void close() {
        if (stage != null) {
            onFx(stage::close);
        }
        process.leave();
    }

    private static void onFx(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }
}
