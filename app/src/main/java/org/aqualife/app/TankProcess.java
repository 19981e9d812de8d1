package org.aqualife.app;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.control.ControlServer;
import org.aqualife.app.events.EventsFile;
import org.aqualife.app.folder.ContactsFile;
import org.aqualife.app.folder.DataFolder;
import org.aqualife.app.folder.Identity;
import org.aqualife.app.folder.WorldDisk;
import org.aqualife.app.settings.ChosenWorld;
import org.aqualife.app.settings.Settings;
import org.aqualife.app.status.StatusCommand;
import org.aqualife.app.window.NoDisplayException;
import org.aqualife.app.window.TankWindow;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.AquariumSettings;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.overlay.net.ListenException;
import org.aqualife.overlay.net.Node;
import org.aqualife.overlay.net.NodeSettings;
import org.aqualife.overlay.net.log.Logs;
import org.jspecify.annotations.Nullable;

/**
 * Puts a tank together, and takes it apart when the JVM exits. Everything that can refuse the start comes before the
 * first packet and the first fish.
 */
final class TankProcess {
    /** Leaves the JVM time to end within two seconds. */
    private static final Duration EXIT_LIMIT = Duration.ofMillis(1_800);

    private final DataFolder folder;
    private final Settings settings;
    private @Nullable ControlServer control;

    private TankProcess(Home home) {
        folder = home.folder();
        settings = home.settings();
    }

    /** Returns once the tank runs. The node's thread then keeps the JVM alive. */
    static void start(Home home) throws Refusal {
        new TankProcess(home).start();
    }

    private void start() throws Refusal {
        ChosenWorld world = settings.world();
        ContactsFile contacts = ContactsFile.open(folder, world.label());
        WorldDisk disk = new WorldDisk(folder, world.label());
        SavedState saved = disk.load();
        NodeSettings nodeSettings = nodeSettings(world, contacts);
        EventsFile events = openEvents();
        openLog();
        Aquarium aquarium = new Aquarium(
                new AquariumSettings(
                        settings.fish(),
                        settings.speed(),
                        settings.ecosystem(),
                        Instant.now().getEpochSecond()),
                saved,
                events);
        if (!settings.headless()) {
            showWindow(aquarium);
        }
        Node node = listen(nodeSettings);
        disk.answerOn(node::execute);
        Lookout lookout = new Lookout(node, contacts, Console::tell);
        // The hook waits for this block, so a signal finds the tank either not started or wholly so.
        synchronized (this) {
            try {
                Runtime.getRuntime().addShutdownHook(new Thread(() -> leave(node, lookout, events), "leave"));
            } catch (IllegalStateException exitingAlready) {
                return;
            }
            folder.markUsed();
            openControl(new StatusCommand(folder.path(), world.world(), node, aquarium));
            events.started(nodeSettings.name(), node.port());
            node.start(aquarium);
            lookout.start();
        }
    }

    /** The lookout, the node and the events each bound their own wait, to 1.7 s in all. The disk gets the rest. */
    private synchronized void leave(Node node, Lookout lookout, EventsFile events) {
        long began = System.nanoTime();
        if (control != null) {
            control.close();
        }
        if (!settings.headless()) {
            TankWindow.dismiss();
        }
        lookout.close();
        node.close();
        events.close();
        folder.flush(EXIT_LIMIT.minusNanos(System.nanoTime() - began));
        folder.close();
    }

    private NodeSettings nodeSettings(ChosenWorld world, ContactsFile contacts) {
        Identity identity = folder.identity();
        NodeSettings.Builder node = NodeSettings.builder()
                .identity(identity.id())
                .seat(identity.seat())
                .name(settings.name().orElse(identity.name()))
                .world(world.world())
                .servers(settings.bootstrap())
                .remembered(contacts.addresses())
                .contacts(settings.join());
        settings.adapter().ifPresent(node::adapter);
        settings.port().ifPresent(node::port);
        return node.build();
    }

    private EventsFile openEvents() throws Refusal {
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

    private void openControl(StatusCommand status) {
        try {
            control = ControlServer.start(folder.path(), Map.of(StatusCommand.NAME, status));
        } catch (IOException e) {
            Console.tell("status cannot reach this tank (" + Console.reason(e) + "); the tank runs on");
        }
    }

    private void showWindow(Aquarium aquarium) throws Refusal {
        try {
            TankWindow.show(aquarium::snapshot, settings.fullscreen(), () -> System.exit(0));
        } catch (NoDisplayException e) {
            throw Refusal.cannotStart(String.valueOf(e.getMessage()));
        }
    }

    private static Node listen(NodeSettings settings) throws Refusal {
        try {
            return Node.open(settings);
        } catch (ListenException e) {
            String cause = String.valueOf(e.getMessage());
            throw e.reason() == ListenException.Reason.UNKNOWN_ADAPTER
                    ? Refusal.wrongOption(cause)
                    : Refusal.cannotStart(cause);
        }
    }
}
