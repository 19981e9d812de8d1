package org.aqualife.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.console.Warnings;
import org.aqualife.app.events.EventsFile;
import org.aqualife.app.folder.DataFolder;
import org.aqualife.app.folder.Trouble;
import org.aqualife.app.settings.ChosenWorld;
import org.aqualife.app.settings.Preferences;
import org.aqualife.app.settings.Revision;
import org.aqualife.app.settings.Settings;
import org.aqualife.app.window.NoDisplayException;
import org.aqualife.app.window.TankWindow;
import org.aqualife.overlay.net.log.Logs;

/**
 * Puts a tank together, changes its settings, and takes it apart when the JVM exits. Everything that can refuse the
 * start comes before the first packet and the first fish.
 */
final class TankProcess {
    /** With the wait for the console and the log, and the 0.3 s that the JVM takes to end, it is under two seconds. */
    private static final Duration EXIT_LIMIT = Duration.ofMillis(1_450);

    private static final Duration WARNINGS_LIMIT = Duration.ofMillis(30);

    /** How long a new stay waits for the files of the last one. */
    private static final Duration SAVING_LIMIT = Duration.ofSeconds(30);

    private final DataFolder folder;
    private final EventsFile events;
    /** Lets one change of settings through at a time, without holding up the exit. */
    private final Object revising = new Object();

    private volatile Home home;
    private volatile Stay stay;
    private boolean left;

    TankProcess(Home home) throws Refusal {
        this.home = home;
        folder = home.folder();
        Settings settings = home.settings();
        ChosenWorld world = settings.world();
        events = openEvents(settings);
        stay = new Stay(folder, settings, world, settings.position(), events, this::troubles, this::cloned);
    }

    /** Returns once the tank runs. The node's thread, or the window's, then keeps the JVM alive. */
    static void start(Home home) throws Refusal {
        TankProcess process = new TankProcess(home);
        Logs.writeInBackgroundTo(home.folder().path());
        Thread.setDefaultUncaughtExceptionHandler(Warnings::tellOfBug);
        if (!home.settings().headless()) {
            process.showWindow();
        }
        // The hook waits for this block, so a signal finds the tank either not started or wholly so.
        synchronized (process) {
            try {
                Runtime.getRuntime().addShutdownHook(new Thread(process::exit, "leave"));
            } catch (IllegalStateException exitingAlready) {
                return;
            }
            home.choices().remarks().forEach(Warnings::tell);
            process.begin();
        }
    }

    Home home() {
        return home;
    }

    Stay stay() {
        return stay;
    }

    /** It never waits for the disk. */
    List<Trouble> troubles() {
        return FileTroubles.ofRunningTank(home);
    }

    synchronized void begin() {
        stay.begin(() -> events.started(stay.name(), stay.node().port()));
    }

    /** Blocks. Settings that are refused change nothing; the result is as {@link Revision#save}. */
    Optional<String> apply(Preferences wanted) throws Refusal {
        synchronized (revising) {
            try (Revision revision = new Revision(home.choices(), stay.name(), wanted, folder.path())) {
                if (revision.needsRejoining()) {
                    rejoin(revision.settings(), revision.world(stay.world()));
                }
                home = home.revised(revision);
                return revision.save(home.commandLine());
            }
        }
    }

    /** It waits for the disk, which gets what the lookout and the node leave of the time. */
    synchronized void leave() {
        long began = System.nanoTime();
        left = true;
        stay.end();
        events.close();
        folder.flush(EXIT_LIMIT.minusNanos(System.nanoTime() - began));
        folder.close();
    }

    private void exit() {
        if (!home.settings().headless()) {
            TankWindow.dismiss();
        }
        // On a disk that hangs, even closing a file does not return.
        Thread leaving = new Thread(this::leave, "leaving");
        leaving.setDaemon(true);
        leaving.start();
        try {
            leaving.join(EXIT_LIMIT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Warnings.flush(WARNINGS_LIMIT);
    }

    /** Called on the event loop, which the rest has to wait for. */
    private void cloned(Stay clone) {
        Thread thread = new Thread(() -> takeNewIdentity(clone), "new-identity");
        // Between two stays, nothing else keeps a headless tank's JVM alive.
        thread.setDaemon(false);
        thread.start();
    }

    private void takeNewIdentity(Stay clone) {
        synchronized (revising) {
            if (!clone.equals(stay)) {
                return;
            }
            Warnings.tell("another tank runs on a copy of this data folder; this one takes a new identity");
            endStay();
            folder.renewIdentity(home.settings().position() > 0);
            try {
                stayAgain(home.settings(), clone.world());
            } catch (Refusal refusal) {
                Warnings.tell("cannot start again (" + refusal.getMessage() + ")");
                System.exit(1);
            }
        }
    }

    private void endStay() {
        synchronized (this) {
            stay.end();
            stay.closeAccounts();
        }
        folder.catchUp(SAVING_LIMIT);
    }

    private void rejoin(Settings settings, ChosenWorld world) throws Refusal {
        endStay();
        try {
            stayAgain(settings, world);
        } catch (Refusal refusal) {
            stayAgain(home.settings(), stay.world());
            throw refusal;
        }
    }

    private synchronized void stayAgain(Settings settings, ChosenWorld world) throws Refusal {
        if (left) {
            throw Refusal.failed("the tank is closing");
        }
        Stay next = new Stay(folder, settings, world, 0, events, this::troubles, this::cloned);
        stay = next;
        next.begin(() -> events.rejoined(next.name(), next.node().port()));
    }

    private static EventsFile openEvents(Settings settings) throws Refusal {
        Optional<Path> file = settings.events();
        if (file.isEmpty()) {
            return EventsFile.discarding();
        }
        return file.get().equals(Settings.STANDARD_OUTPUT)
                ? EventsFile.toStandardOutput(Warnings::tell)
                : EventsFile.appendingTo(file.get(), Warnings::tell);
    }

    private void showWindow() throws Refusal {
        try {
            TankWindow.show(new WindowHost(this, () -> System.exit(0)));
        } catch (NoDisplayException e) {
            throw Refusal.cannotStart(String.valueOf(e.getMessage()));
        }
    }
}
