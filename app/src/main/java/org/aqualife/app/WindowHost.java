package org.aqualife.app;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.aqualife.app.doctor.Report;
import org.aqualife.app.folder.FrameFile;
import org.aqualife.app.folder.Trouble;
import org.aqualife.app.settings.Frame;
import org.aqualife.app.settings.Inheritance;
import org.aqualife.app.settings.Preferences;
import org.aqualife.app.settings.Revision;
import org.aqualife.app.settings.WindowSettings;
import org.aqualife.app.window.shell.Host;
import org.aqualife.app.window.shell.NodeLine;

/** A tank's process as its window sees it. Whatever takes time gets a thread of its own. */
record WindowHost(TankProcess process, Runnable exit) implements Host {
    @Override
    public NodeLine tank() {
        Stay stay = process.stay();
        return new NodeLine(stay.node(), stay.aquarium());
    }

    @Override
    public WindowSettings window() {
        return process.home().settings().window();
    }

    @Override
    public Preferences preferences() {
        return Revision.shown(process.home().settings(), process.stay().name());
    }

    @Override
    public CompletableFuture<Optional<String>> apply(Preferences wanted) {
        return inBackground("settings", () -> process.apply(wanted));
    }

    @Override
    public CompletableFuture<Void> openAnother(Frame frame, int position) {
        Home home = process.home();
        return inBackground("another-tank", () -> {
            AnotherTank.open(Inheritance.write(home.settings(), home.firstFolder(), frame, position));
            return null;
        });
    }

    @Override
    public CompletableFuture<Report> examine() {
        return process.stay().doctor().examine();
    }

    @Override
    public List<Trouble> troubles() {
        return process.troubles();
    }

    @Override
    public Optional<Frame> rememberedFrame() {
        return Frame.parse(new FrameFile(process.home().folder()).read());
    }

    @Override
    public void remember(Frame frame) {
        new FrameFile(process.home().folder()).save(frame.toString());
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
