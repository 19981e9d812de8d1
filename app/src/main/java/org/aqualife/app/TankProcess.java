package org.aqualife.app;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.events.EventsFile;
import org.aqualife.app.folder.DataFolder;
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
    /** Leaves the JVM time to end within two seconds. */
    private static final Duration EXIT_LIMIT = Duration.ofMillis(1_800);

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
        stay = new Stay(folder, settings, world, settings.position(), events, this::cloned);
    }

    /** Returns once the tank runs. The node's thread, or the window's, then keeps the JVM alive. */
    static void start(Home home) throws Refusal {
        TankProcess process = new TankProcess(home);
        process.openLog();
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
            process.begin();
        }
    }

    Home home() {
        return home;
    }

    Stay stay() {
        return stay;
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

    /** The lookout, the node and the events each bound their own wait, to 1.7 s in all. The disk gets the rest. */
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
        leave();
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
            Console.tell("another tank runs on a copy of this data folder; this one takes a new identity");
            endStay();
            folder.renewIdentity(home.settings().position() > 0);
            try {
                stayAgain(home.settings(), clone.world());
            } catch (Refusal refusal) {
                Console.tell("cannot start again (" + refusal.getMessage() + ")");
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
        Stay next = new Stay(folder, settings, world, 0, events, this::cloned);
        stay = next;
        next.begin(() -> events.rejoined(next.name(), next.node().port()));
    }

    private static EventsFile openEvents(Settings settings) throws Refusal {
        Optional<Path> file = settings.events();
        if (file.isEmpty()) {
            return EventsFile.discarding();
        }
        return file.get().equals(Settings.STANDARD_OUTPUT)
                ? EventsFile.toStandardOutput(Console::tell)
                : EventsFile.appendingTo(file.get(), Console::tell);
    }

    private void openLog() {
        try {
            if (folder.isWritable()) {
                Logs.writeTo(folder.path());
            }
        } catch (IOException e) {
            Console.tell("cannot write a log in " + folder.path() + " (" + Console.reason(e) + "); the tank runs on");
        }
    }

    private void showWindow() throws Refusal {
        try {
            TankWindow.show(new WindowHost(this, () -> System.exit(0)));
        } catch (NoDisplayException e) {
            throw Refusal.cannotStart(String.valueOf(e.getMessage()));
        }
    }
}
