package org.aqualife.app;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.console.Warnings;
import org.aqualife.app.control.ControlServer;
import org.aqualife.app.doctor.Doctor;
import org.aqualife.app.events.EventsFile;
import org.aqualife.app.folder.ContactsFile;
import org.aqualife.app.folder.DataFolder;
import org.aqualife.app.folder.Identity;
import org.aqualife.app.folder.Trouble;
import org.aqualife.app.folder.WorldDisk;
import org.aqualife.app.node.NodeTankHandle;
import org.aqualife.app.settings.ChosenWorld;
import org.aqualife.app.settings.Settings;
import org.aqualife.app.status.StatusCommand;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.AquariumListener;
import org.aqualife.aquarium.AquariumSettings;
import org.aqualife.aquarium.Arrival;
import org.aqualife.aquarium.Departure;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.handle.TankHandle;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.overlay.net.ListenException;
import org.aqualife.overlay.net.Node;
import org.aqualife.overlay.net.NodeSettings;
import org.jspecify.annotations.Nullable;

/**
 * A tank's membership of one world, under one name, on one choice of adapters. Making one reads the world's files and
 * takes a port; nothing is sent or changed before {@link #begin}.
 */
final class WorldSession {
    private final DataFolder folder;
    private final ChosenWorld world;
    private final EventsFile events;
    private final String name;
    private final Aquarium aquarium;
    private final Node node;
    private final RingMonitor monitor;
    private final Doctor doctor;
    private final Supplier<List<Trouble>> troubles;
    private final Consumer<WorldSession> onCloned;
    private final Set<FishId> inCharge = ConcurrentHashMap.newKeySet();
    private @Nullable ControlServer control;

    /** With a {@code position} of 0, the tank takes the seat that it had last. */
    WorldSession(
            DataFolder folder,
            Settings settings,
            ChosenWorld world,
            int position,
            EventsFile events,
            Supplier<List<Trouble>> troubles,
            Consumer<WorldSession> onCloned)
            throws Refusal {
        this.troubles = troubles;
        this.onCloned = onCloned;
        this.folder = folder;
        this.world = world;
        this.events = events;
        name = settings.name().orElse(folder.identity().name());
        ContactsFile contacts = ContactsFile.open(folder, world.label());
        WorldDisk disk = new WorldDisk(folder, world.label());
        SavedState saved = disk.load();
        aquarium = new Aquarium(
                new AquariumSettings(
                        settings.fish(),
                        settings.speed(),
                        settings.ecosystem(),
                        Instant.now().getEpochSecond(),
                        position),
                saved,
                new Listener(),
                saved.firstUse()
                        ? folder.hatchSeed(world.label(), settings.name().orElse(""))
                        : 0);
        node = listen(settings, contacts);
        disk.answerOn(node::execute);
        monitor = new RingMonitor(node, contacts, troubles, Warnings::tell);
        doctor = new Doctor(node, world.world(), troubles);
    }

    String name() {
        return name;
    }

    ChosenWorld world() {
        return world;
    }

    int port() {
        return node.port();
    }

    Doctor doctor() {
        return doctor;
    }

    TankHandle tank() {
        return new NodeTankHandle(node, aquarium);
    }

    /** Runs {@code announce} when {@code status} can reach the tank, and before any other event. */
    void begin(Runnable announce) {
        folder.markUsed();
        try {
            StatusCommand status = new StatusCommand(folder.path(), world.world(), tank(), node::links, troubles);
            control = ControlServer.start(folder.path(), Map.of(StatusCommand.NAME, status, Doctor.NAME, doctor));
        } catch (IOException e) {
            Warnings.tell("status cannot reach this tank (" + Console.reason(e) + "); the tank runs on");
        }
        announce.run();
        node.start(aquarium);
        monitor.start();
    }

    /** Hands the fish over and leaves the ring. It may be repeated. */
    void end() {
        monitor.close();
        node.close();
        // Last, because removing the socket waits for the disk.
        if (control != null) {
            control.close();
            control = null;
        }
    }

    /** Writes fish-out for each fish still here, so that a reader of the events starts the next session empty. */
    void reportRemainingFishAsLeft() {
        inCharge.forEach(fish -> events.fishOut(fish, Departure.LEFT));
        inCharge.clear();
    }

    private Node listen(Settings settings, ContactsFile contacts) throws Refusal {
        Identity identity = folder.identity();
        NodeSettings.Builder given = settings.network(world.world())
                .identity(identity.id())
                .seat(identity.seat())
                .name(name)
                .remembered(contacts.addresses());
        try {
            return Node.open(given.build());
        } catch (ListenException e) {
            String cause = String.valueOf(e.getMessage());
            throw e.reason() == ListenException.Reason.UNKNOWN_ADAPTER
                    ? Refusal.wrongOption(cause)
                    : Refusal.cannotStart(cause);
        }
    }

    private final class Listener implements AquariumListener {
        @Override
        public void neighboursChanged(@Nullable String left, @Nullable String right) {
            events.neighboursChanged(left, right);
        }

        @Override
        public void seatChanged(long seat) {
            folder.saveSeat(seat);
        }

        @Override
        public void cloned() {
            onCloned.accept(WorldSession.this);
        }

        @Override
        public void fishIn(FishId fish, Arrival why) {
            inCharge.add(fish);
            events.fishIn(fish, why);
        }

        @Override
        public void fishOut(FishId fish, Departure why) {
            inCharge.remove(fish);
            events.fishOut(fish, why);
        }
    }
}
