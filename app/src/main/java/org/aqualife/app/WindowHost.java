package org.aqualife.app;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.aqualife.app.doctor.Report;
import org.aqualife.app.folder.Trouble;
import org.aqualife.app.folder.WindowBoundsFile;
import org.aqualife.app.settings.InheritedSettings;
import org.aqualife.app.settings.Preferences;
import org.aqualife.app.settings.SettingsChange;
import org.aqualife.app.settings.WindowBounds;
import org.aqualife.app.settings.WindowSettings;
import org.aqualife.app.window.shell.Host;
import org.aqualife.aquarium.handle.TankHandle;

/** A tank's process as its window sees it. Whatever takes time gets a thread of its own. */
record WindowHost(TankProcess process, Runnable exit) implements Host {
    @Override
    public TankHandle tank() {
        return process.session().tank();
    }

    @Override
    public WindowSettings window() {
        return process.configuration().settings().window();
    }

    @Override
    public Preferences preferences() {
        return SettingsChange.shown(
                process.configuration().settings(), process.session().name());
    }

    @Override
    public CompletableFuture<Optional<String>> apply(Preferences wanted) {
        return inBackground("settings", () -> process.apply(wanted));
    }

    @Override
    public CompletableFuture<Void> openAnother(WindowBounds frame, int position) {
        TankConfiguration configuration = process.configuration();
        return inBackground("another-tank", () -> {
            TankLauncher.open(
                    InheritedSettings.write(configuration.settings(), configuration.firstFolder(), frame, position));
            return null;
        });
    }

    @Override
    public CompletableFuture<Report> examine() {
        return process.session().doctor().examine();
    }

    @Override
    public List<Trouble> troubles() {
        return process.troubles();
    }

    @Override
    public Optional<WindowBounds> rememberedFrame() {
        return WindowBounds.parse(new WindowBoundsFile(process.configuration().folder()).read());
    }

    @Override
    public void remember(WindowBounds frame) {
        new WindowBoundsFile(process.configuration().folder()).save(frame.toString());
    }

    @Override
    public void quit() {
        new Thread(exit, "window-closed").start();
    }

    private static <T> CompletableFuture<T> inBackground(String name, Callable<T> job) {
        CompletableFuture<T> outcome = new CompletableFuture<>();
        Runnable work = () -> {
            try {
                outcome.complete(job.call());
            } catch (Exception failure) {
                outcome.completeExceptionally(failure);
            }
        };
        new Thread(work, name).start();
        return outcome;
    }
}
