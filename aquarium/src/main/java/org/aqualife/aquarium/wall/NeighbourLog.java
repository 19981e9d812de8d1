package org.aqualife.aquarium.wall;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.aqualife.aquarium.wall.Happening.Kind;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Suspicion;
import org.jspecify.annotations.Nullable;

/** The last few things that this tank saw happen to its neighbours. */
final class NeighbourLog {
    private static final int MAX_LINES = 6;
    private static final long MEMORY = 30_000;

    private record Line(long serial, Kind kind, String subject, long at) {}

    private final Overlay overlay;
    private final Deque<Line> lines = new ArrayDeque<>();
    private final Map<Kind, PeerId> neighbours = new EnumMap<>(Kind.class);
    private long written;

    NeighbourLog(Overlay overlay) {
        this.overlay = overlay;
    }

    List<Happening> recent() {
        return lines.stream()
                .filter(line -> overlay.realNow() - line.at() < MEMORY)
                .map(line -> new Happening(line.serial(), line.kind(), line.subject(), overlay.realNow() - line.at()))
                .toList();
    }

    void neighboursChanged(Neighbours now) {
        noteNeighbour(Kind.NEW_LEFT, now.left());
        noteNeighbour(Kind.NEW_RIGHT, now.right());
    }

    void suspicion(Contact tank, Suspicion suspicion) {
        write(
                tank,
                switch (suspicion) {
                    case UNREACHABLE -> Kind.UNREACHABLE;
                    case CRASHED -> Kind.CRASHED;
                    case LEFT -> Kind.LEFT;
                    case CLEARED -> Kind.BACK;
                });
    }

    private void noteNeighbour(Kind side, @Nullable Contact tank) {
        if (tank != null && !tank.id().equals(neighbours.put(side, tank.id())) && !tank.is(overlay.self())) {
            write(tank, side);
        }
    }

    private void write(Contact tank, Kind kind) {
        lines.add(new Line(++written, kind, tank.name(), overlay.realNow()));
        if (lines.size() > MAX_LINES) {
            lines.remove();
        }
    }
}
