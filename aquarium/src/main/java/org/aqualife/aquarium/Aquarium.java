package org.aqualife.aquarium;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aqualife.aquarium.encoding.Note;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.water.Side;
import org.aqualife.aquarium.water.Snapshot;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Runs one tank on a peer's event loop. Only {@link #snapshot} may be called from another thread. */
public final class Aquarium implements Application {
    /** A full tank turns further fish away. */
    public static final int MAX_FISH = 500;

    /** The window draws the frames in between. */
    private static final long STEP_MILLIS = 50;

    private final AquariumSettings settings;
    private final AquariumListener listener;
    private @Nullable Overlay overlay;
    private @Nullable Tank tank;
    private @Nullable List<Optional<String>> neighbourNames;
    private long steppedAt;
    private volatile Snapshot snapshot;

    public Aquarium(AquariumSettings settings, AquariumListener listener) {
        this.settings = settings;
        this.listener = listener;
        this.snapshot = new Snapshot(List.of(), 0, settings.speed(), "", 0, null, null, true);
    }

    /** The tank as it was at the last step; empty and nameless before the start. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** The fish that this tank is in charge of. */
    public List<Fish> fish() {
        return tank == null ? List.of() : tank.fish();
    }

    @Override
    public void start(Overlay host) {
        overlay = host;
        tank = new Tank(host, listener);
        steppedAt = host.now();
        for (int count = 0; count < settings.hatch(); count++) {
            tank.hatch();
        }
        step();
    }

    @Override
    public void neighboursChanged(Neighbours neighbours) {
        tank().setNeighbour(Side.LEFT, neighbours.left());
        tank().setNeighbour(Side.RIGHT, neighbours.right());
        String left = nameOf(neighbours.left());
        String right = nameOf(neighbours.right());
        List<Optional<String>> names = List.of(Optional.ofNullable(left), Optional.ofNullable(right));
        if (!names.equals(neighbourNames)) {
            neighbourNames = names;
            listener.neighboursChanged(left, right);
        }
    }

    @Override
    public void received(Contact from, Bytes payload) {
        Optional<Note> note;
        try {
            note = Note.decode(payload);
        } catch (IllegalArgumentException damaged) {
            Logger.debug("Ignoring a note from {}: {}", from, damaged.getMessage());
            return;
        }
        note.ifPresent(known -> tank().receive(from, known));
    }

    @Override
    public void lost(PeerId peer) {
        tank().lost(peer);
    }

    @Override
    public void leaving(Runnable done) {
        tank().evacuate();
        if (tank().isEvacuated() || isAlone()) {
            done.run();
        } else {
            overlay().after(STEP_MILLIS / 2, () -> leaving(done));
        }
    }

    private void step() {
        Overlay host = overlay();
        host.after(STEP_MILLIS, this::step);
        tank().advance((host.now() - steppedAt) / 1000.0 * settings.speed());
        steppedAt = host.now();
        Neighbours neighbours = host.neighbours();
        snapshot = new Snapshot(
                tank().sightings(),
                steppedAt,
                settings.speed(),
                host.self().name(),
                host.self().id().identity(),
                nameOf(neighbours.left()),
                nameOf(neighbours.right()),
                isAlone());
    }

    private boolean isAlone() {
        return overlay().self().is(overlay().neighbours().right());
    }

    private static @Nullable String nameOf(@Nullable Contact tank) {
        return tank == null ? null : tank.name();
    }

    private Overlay overlay() {
        return Objects.requireNonNull(overlay, "the aquarium has not been started");
    }

    private Tank tank() {
        return Objects.requireNonNull(tank, "the aquarium has not been started");
    }
}
