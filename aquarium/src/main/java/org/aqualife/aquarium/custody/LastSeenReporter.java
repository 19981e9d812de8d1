package org.aqualife.aquarium.custody;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.aqualife.aquarium.custody.Custody.Held;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;

/**
 * Reports the fish that were last seen going to a tank that is now lost. If a fish's record was lost too, that gives its
 * root a record again, and the root revives it.
 *
 * <p>A tank that is still running remembers the fish itself. So only the last living tank on a fish's way reports it, and
 * a quiet ring sends nothing.
 */
public final class LastSeenReporter {
    /** By then the ring has closed and the tanks have claimed their fish again, and a short outage is over. */
    private static final long SETTLING = 5_000;

    /** Between two reports, so that hundreds of them do not hold up the repair. */
    private static final long INTERVAL = 25;

    private final Overlay overlay;
    private final CustodyHolder custody;
    private final Set<PeerId> lost = new HashSet<>();
    private final Set<FishId> unreported = new LinkedHashSet<>();
    private boolean checkDue;

    public LastSeenReporter(Overlay overlay, CustodyHolder custody) {
        this.overlay = overlay;
        this.custody = custody;
    }

    /** A tank that is no neighbour any more is not watched, and may be among those that have gone. */
    public void rollCall() {
        if (!checkDue) {
            checkDue = true;
            overlay.after(SETTLING / 2, () -> {
                checkDue = false;
                custody.lastSeen().stream().map(Held::holder).distinct().forEach(overlay::check);
            });
        }
    }

    public void lost(PeerId tank) {
        if (lost.add(tank)) {
            overlay.after(SETTLING, () -> reportFishSeenAt(tank));
        }
    }

    private void reportFishSeenAt(PeerId tank) {
        lost.remove(tank);
        boolean reporting = !unreported.isEmpty();
        custody.lastSeen().stream()
                .filter(held -> held.holder().id().equals(tank))
                .forEach(held -> unreported.add(held.id()));
        if (!reporting) {
            reportNext();
        }
    }

    private void reportNext() {
        Iterator<FishId> each = unreported.iterator();
        if (each.hasNext()) {
            custody.report(each.next());
            each.remove();
        }
        if (each.hasNext()) {
            overlay.after(INTERVAL, this::reportNext);
        }
    }
}
