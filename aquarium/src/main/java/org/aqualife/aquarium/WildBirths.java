package org.aqualife.aquarium;

import java.util.List;
import java.util.function.BiConsumer;
import org.aqualife.aquarium.census.CensusTaker;
import org.aqualife.aquarium.encoding.TankMessage.CensusWalk;
import org.aqualife.aquarium.encoding.WildStock;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Life;
import org.aqualife.aquarium.water.Water;
import org.aqualife.aquarium.wild.Birth;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;

/** Carries out the births that {@code WildEcosystem} asks for, if the world, the tank and {@link OwnFish} have room. */
final class WildBirths {
    /** Three times a tank's usual share. It also bounds what an old disk can bring back. */
    static final int MAX_WILD_OWN = 60;

    /**
     * The wild fish of the world, for each of its tanks. {@code Breeding} sees only one tank, and would breed without end in
     * one that is emptier than the rest. With the fish spread evenly, their number stays below this by itself.
     */
    static final int MAX_WILD_PER_TANK = 24;

    private final Overlay overlay;
    private final CensusTaker census;
    private final OwnFish ownFish;
    private final Tank tank;

    /** This tank's share of the room that the last census found. It saves a census for each birth. */
    private long allowance;

    private boolean counting;

    /** Births that wait for the disk, and so have no record yet. */
    private int unborn;

    WildBirths(Overlay overlay, CensusTaker census, OwnFish ownFish, Tank tank) {
        this.overlay = overlay;
        this.census = census;
        this.ownFish = ownFish;
        this.tank = tank;
    }

    /** The fish that this tank may add without another census. Other tanks count them as if they were there. */
    long reserved() {
        return Math.max(0, allowance) + unborn;
    }

    void deliver(List<Birth> births) {
        // OwnFish drops a dead fish only when it audits it, so audits must outpace births at any speed.
        for (int i = 0; i < 3 * births.size(); i++) {
            ownFish.auditNext(tank);
        }
        if (births.size() <= allowance) {
            deliverIfRoom(births);
        } else if (!counting) {
            counting = true;
            allowance = 0;
            census.count(result -> {
                counting = false;
                result.ifPresent(world -> deliverWithin(world, births));
            });
        }
    }

    private void deliverWithin(CensusWalk world, List<Birth> births) {
        WildStock stock = world.stock();
        long room = MAX_WILD_PER_TANK * world.tanks() - (stock == null ? world.fish() : stock.fish());
        allowance = room / Math.max(1, world.tanks());
        if (births.size() <= room) {
            deliverIfRoom(births);
        }
    }

    private void deliverIfRoom(List<Birth> births) {
        long wild = ownFish.fish().stream().filter(fish -> !fish.isMade()).count();
        if (wild + births.size() <= MAX_WILD_OWN && births.size() <= tank.room()) {
            allowance -= births.size();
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
        unborn++;
        if (parent == null) {
            ownFish.addNewborn(List.of(fish), stray -> release(stray, Water::addStray));
        } else {
            ownFish.addNewborn(
                    List.of(fish.withLife(Life.FRY)),
                    saved -> release(saved, (water, fry) -> water.addBeside(fry, parent)));
        }
    }

    private void release(Fish fish, BiConsumer<Water, Fish> place) {
        unborn--;
        tank.release(fish, place);
    }
}
