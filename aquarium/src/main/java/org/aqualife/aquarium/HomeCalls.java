package org.aqualife.aquarium;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aqualife.aquarium.custody.Custody;
import org.aqualife.aquarium.encoding.TankMessage;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.wall.Member;
import org.aqualife.aquarium.wall.Wall;
import org.aqualife.aquarium.water.Side;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;

/** Calls this tank's own fish home. A call may be lost or just miss the fish, so it is repeated until the fish is here. */
final class HomeCalls {
    private static final long REPEAT = 2_000;

    /** Long enough for half a ring of a hundred tanks. */
    private static final long TIMEOUT = 600_000;

    private final Overlay overlay;

    /** When each call is given up. Only own fish are called, which bounds it. */
    private final Map<FishId, Long> calls = new HashMap<>();

    HomeCalls(Overlay overlay) {
        this.overlay = overlay;
    }

    void call(FishId fish, Wall wall) {
        if (!calls.containsKey(fish)) {
            long deadline = overlay.realNow() + TIMEOUT;
            calls.put(fish, deadline);
            wall.survey(survey -> repeat(
                    fish, deadline, survey.members().stream().map(Member::id).toList()));
        }
    }

    /** The fish is here. Tells whether it had been called. */
    boolean answered(FishId fish) {
        return calls.remove(fish) != null;
    }

    private void repeat(FishId fish, long deadline, List<PeerId> ring) {
        overlay.store().read(Custody.nameOf(fish), reading -> {
            Custody record = Custody.from(reading.entry()).orElse(null);
            if (record instanceof Custody.Gone || overlay.realNow() > deadline) {
                calls.remove(fish, deadline);
            }
            if (Objects.equals(calls.get(fish), deadline)) {
                if (record instanceof Custody.Held held) {
                    overlay.send(
                            held.holder(),
                            new TankMessage.CallHome(fish, wayHome(held.holder().id(), ring)).encode());
                }
                overlay.after(REPEAT, () -> repeat(fish, deadline, ring));
            }
        });
    }

    /** The shorter way. A tank that was not in the ring when the call began sends the fish to the right. */
    private Side wayHome(PeerId holder, List<PeerId> ring) {
        int from = ring.indexOf(holder);
        int to = ring.indexOf(overlay.self().id());
        return from < 0 || to < 0 || 2 * Math.floorMod(to - from, ring.size()) <= ring.size() ? Side.RIGHT : Side.LEFT;
    }
}
