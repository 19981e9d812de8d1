package org.aqualife.aquarium;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.aqualife.aquarium.census.CensusTaker;
import org.aqualife.aquarium.custody.Custody;
import org.aqualife.aquarium.encoding.TankMessage.CensusWalk;
import org.aqualife.aquarium.encoding.WildStock;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.Timer;
import org.tinylog.Logger;

/**
 * Hatches the fish of a data folder that has none yet, unless the world has fish enough for its tanks. A computer that is
 * reset at each boot has such a folder every morning, while the fish of the day before swim on elsewhere.
 *
 * <p>A tank that has not found the others yet cannot know that. So the fish follow from a seed, and those that a computer
 * hatches for the second time are only duplicates.
 */
final class FirstHatch {
    /** The tanks whose fish fill the world may be about to start. The doubling waits come to about half an hour. */
    private static final int TRIES = 12;

    private static final long FIRST_RETRY = 500;

    /** A census misses the records that are on their way to a tank that has just joined, so a second must agree. */
    private static final long RECOUNT = 400;

    /** Even a census that spans many subnets is back by then, unless the ring is still forming. */
    private static final long COUNT_LIMIT = 1_500;

    private final Overlay overlay;
    private final CensusTaker census;
    private final OwnFish ownFish;
    private final Tank tank;
    private final List<Fish> fish;
    private boolean saved;

    FirstHatch(Overlay overlay, CensusTaker census, OwnFish ownFish, Tank tank, int count, long seed) {
        this.overlay = overlay;
        this.census = census;
        this.ownFish = ownFish;
        this.tank = tank;
        Contact self = overlay.self();
        this.fish = new SplittableRandom(seed)
                .longs(count)
                .mapToObj(
                        each -> Fish.hatch(new SplittableRandom(each), self.id().identity(), self.name()))
                .toList();
    }

    void hatch() {
        save(newborn -> {
            if (!tank.custody().has(newborn.id()) && !tank.custody().isOutdated(newborn)) {
                tank.release(newborn);
            }
        });
    }

    void hatchIfRoom() {
        attempt(0);
    }

    private void attempt(int tries) {
        overlay.punctuallyAfter(tries == 0 ? Restorer.DISCOVERY - RECOUNT : FIRST_RETRY << tries, () -> {
            if (!saved) {
                adoptIfKnown();
                count(tries, () -> overlay.punctuallyAfter(RECOUNT, () -> count(tries, this::hatch)));
            }
        });
    }

    /** A record of the first fish shows that this computer has hatched them before. They are its own again. */
    private void adoptIfKnown() {
        overlay.store().read(Custody.nameOf(fish.get(0).id()), reading -> {
            if (reading.entry() != null) {
                save(swimming -> {});
            }
        });
    }

    /** Without a count, too many fish are better than an empty screen. */
    private void count(int tries, Runnable ifRoom) {
        Timer limit = overlay.punctuallyAfter(COUNT_LIMIT, this::hatch);
        census.count(result -> {
            limit.cancel();
            WildStock world = result.map(CensusWalk::stock).orElse(null);
            // Room for half is enough, since a count may be off by a few.
            if (world == null || 2 * (world.quota() - world.fish()) >= fish.size()) {
                ifRoom.run();
            } else if (!saved && tries + 1 < TRIES) {
                Logger.info("No fish hatch for now: the world has {}, and room for {}", world.fish(), world.quota());
                attempt(tries + 1);
            }
        });
    }

    /** A tank that is closing leaves them to its next run, which can tell of their birth. */
    private void save(Consumer<Fish> then) {
        if (!saved && !tank.isClosing()) {
            saved = true;
            ownFish.addNewborn(fish, then);
        }
    }
}
