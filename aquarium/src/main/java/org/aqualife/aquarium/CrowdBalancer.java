package org.aqualife.aquarium;

import java.util.Map;
import org.aqualife.aquarium.encoding.TankMessage;
import org.aqualife.aquarium.water.Side;
import org.aqualife.aquarium.water.Water;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;

/**
 * Sheds fish to emptier neighbours. Nobody reserves room or waits for it: fish are only nudged towards a side, and turn
 * round there if they are refused. A tank that is not crowded sends nothing.
 */
final class CrowdBalancer {
    private static final int CROWDED = 40;
    private static final long INTERVAL = 2_000;

    /** Both neighbours may be shedding into one tank, so each sends only a quarter of the difference. */
    private static final int SHARE = 4;

    private final Overlay overlay;
    private final Water water;
    private final Map<Side, Contact> neighbours;

    /** {@code neighbours} is the tank's own map, as it changes. */
    CrowdBalancer(Overlay overlay, Water water, Map<Side, Contact> neighbours) {
        this.overlay = overlay;
        this.water = water;
        this.neighbours = neighbours;
        overlay.after(INTERVAL, this::ask);
    }

    void receive(Contact from, TankMessage.FishCount count) {
        if (count.asking()) {
            overlay.send(from, new TankMessage.FishCount(water.size(), false).encode());
        } else if (count.fish() >= 0 && count.fish() < water.size()) {
            neighbours.forEach((side, neighbour) -> {
                if (neighbour.id().equals(from.id())) {
                    water.nudgeTowards(side, (int) (water.size() - count.fish()) / SHARE);
                }
            });
        }
    }

    private void ask() {
        overlay.after(INTERVAL, this::ask);
        if (water.size() > CROWDED) {
            neighbours
                    .values()
                    .forEach(neighbour ->
                            overlay.send(neighbour, new TankMessage.FishCount(water.size(), true).encode()));
        }
    }
}
