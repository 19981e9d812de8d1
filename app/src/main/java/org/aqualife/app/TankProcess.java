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
import org.aqualife.app.settings.Settings;
import org.aqualife.app.settings.SettingsChange;
import org.aqualife.app.window.TankWindow;
import org.aqualife.app.window.desktop.NoDisplayException;
import org.aqualife.overlay.net.log.Logs;

/**
 * Puts a tank together, changes its settings, and takes it apart when the JVM exits. Everything that can refuse the
 * start comes before the first packet and the first fish.
 */
final class TankProcess {
    /** With the wait for the console and the log, and the 0.3 s that the JVM takes to end, it is under two seconds. */
    private static final Duration EXIT_LIMIT = Duration.ofMillis(1_450);

    private static final Duration WARNINGS_LIMIT = Duration.ofMillis(30);

    /** How long a new session waits for the files of the last one. */
    private static final Duration SAVING_LIMIT = Duration.ofSeconds(30);

    private final DataFolder folder;
    private final EventsFile events;
    /** Lets one change of settings through at a time, without holding up the exit. */
    private final Object changeLock = new Object();

    private volatile TankConfiguration configuration;
    private volatile WorldSession session;
    private boolean left;

    TankProcess(TankConfiguration configuration) throws Refusal {
        this.configuration = configuration;
        folder = configuration.folder();
        Settings settings = configuration.settings();
        ChosenWorld world = settings.world();
        events = openEvents(settings);
        session = new WorldSession(folder, settings, world, settings.position(), events, this::troubles, this::cloned);
    }

    /** Returns once the tank runs. The node's thread, or the window's, then keeps the JVM alive. */
    static void start(TankConfiguration configuration) throws Refusal {
        TankProcess process = new TankProcess(configuration);
        Logs.writeInBackgroundTo(configuration.folder().path());
        Thread.setDefaultUncaughtExceptionHandler(Warnings::tellOfBug);
        if (!configuration.settings().headless()) {
            process.showWindow();
        }
        // The hook waits for this block, so a signal finds the tank either not started or wholly so.
        synchronized (process) {
            try {
                Runtime.getRuntime().addShutdownHook(new Thread(process::exit, "leave"));
            } catch (IllegalStateException exitingAlready) {
                return;
            }
            configuration.choices().remarks().forEach(Warnings::tell);
            process.begin();
        }
    }

    TankConfiguration configuration() {
        return configuration;
    }

    WorldSession session() {
        return session;
    }

    /** It never waits for the disk. */
    List<Trouble> troubles() {
        return FileTroubles.ofRunningTank(configuration);
    }

    synchronized void begin() {
        session.begin(() -> events.started(session.name(), session.port()));
    }

    /** Blocks. Settings that are refused change nothing; the result is as {@link SettingsChange#save}. */
    Optional<String> apply(Preferences wanted) throws Refusal {
        synchronized (changeLock) {
            try (SettingsChange change =
                    new SettingsChange(configuration.choices(), session.name(), wanted, folder.path())) {
                if (change.needsRejoining()) {
                    rejoin(change.settings(), change.world(session.world()));
                }
                configuration = configuration.revised(change);
                return change.save(configuration.commandLine());
            }
        }
    }

    /** Ends the session, then waits for the disk for what remains of {@link #EXIT_LIMIT}. */
    synchronized void leave() {
        long began = System.nanoTime();
        left = true;
        session.end();
        events.close();
        folder.flush(EXIT_LIMIT.minusNanos(System.nanoTime() - began));
        folder.close();
    }

    private void exit() {
        if (!configuration.settings().headless()) {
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

    /** Called on the event loop. Ending the session waits for that loop, so it needs another thread. */
    private void cloned(WorldSession clone) {
        Thread thread = new Thread(() -> takeNewIdentity(clone), "new-identity");
        // Between two sessions, nothing else keeps a headless tank's JVM alive.
        thread.setDaemon(false);
        thread.start();
    }

    private void takeNewIdentity(WorldSession clone) {
        synchronized (changeLock) {
            if (!clone.equals(session)) {
                return;
            }
            Warnings.tell("another tank runs on a copy of this data folder; this one takes a new identity");
            endSession();
            folder.renewIdentity(configuration.settings().position() > 0);
            try {
                startNewSession(configuration.settings(), clone.world());
            } catch (Refusal refusal) {
                Warnings.tell("cannot start again (" + refusal.getMessage() + ")");
                System.exit(1);
            }
        }
    }

    private void endSession() {
        synchronized (this) {
            session.end();
            session.reportRemainingFishAsLeft();
        }
        folder.catchUp(SAVING_LIMIT);
    }

    private void rejoin(Settings settings, ChosenWorld world) throws Refusal {
        endSession();
        try {
            startNewSession(settings, world);
        } catch (Refusal refusal) {
            startNewSession(configuration.settings(), session.world());
            throw refusal;
        }
    }

    private synchronized void startNewSession(Settings settings, ChosenWorld world) throws Refusal {
        if (left) {
            throw Refusal.failed("the tank is closing");
        }
        WorldSession next = new WorldSession(folder, settings, world, 0, events, this::troubles, this::cloned);
        session = next;
        next.begin(() -> events.rejoined(next.name(), next.port()));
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
