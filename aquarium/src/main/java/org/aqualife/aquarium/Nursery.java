package org.aqualife.aquarium;

import java.util.List;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Life;
import org.aqualife.aquarium.water.Water;
import org.aqualife.aquarium.wild.Birth;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;

/** Carries out the births that nature decides on, as far as the tank and its list of own fish have room. */
final class Nursery {
    /** Three times a tank's usual share. It also bounds what an old disk can bring back. */
    static final int MAX_WILD_OWN = 60;

    private final Overlay overlay;
    private final Brood brood;
    private final Tank tank;

    Nursery(Overlay overlay, Brood brood, Tank tank) {
        this.overlay = overlay;
        this.brood = brood;
        this.tank = tank;
    }

    void deliver(List<Birth> births) {
        // The list must learn of deaths faster than it grows, at any speed.
        for (int i = 0; i < 3 * births.size(); i++) {
            brood.auditNext(tank);
        }
        long wild = brood.fish().stream().filter(fish -> !fish.isMade()).count();
        if (wild + births.size() <= MAX_WILD_OWN && births.size() <= tank.room()) {
            births.forEach(this::deliver);
        }
    }

    private void deliver(Birth birth) {
        Contact self = overlay.self();
        Fish fish = Fish.hatch(
                FishId.random(overlay.random()),
                birth.look(),
                overlay.random(),
                self.id().identity(),
                self.name());
        FishId parent = birth.parent();
        if (parent == null) {
            brood.bear(List.of(fish), stray -> tank.release(stray, Water::addStray));
        } else {
            brood.bear(
                    List.of(fish.withLife(Life.FRY)),
                    saved -> tank.release(saved, (water, fry) -> water.addBeside(fry, parent)));
        }
    }
}
