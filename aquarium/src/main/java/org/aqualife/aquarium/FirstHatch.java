package org.aqualife.aquarium;

import java.util.List;
import java.util.SplittableRandom;
import org.aqualife.aquarium.census.CensusTaker;
import org.aqualife.aquarium.encoding.TankMessage.CensusWalk;
import org.aqualife.aquarium.encoding.WildStock;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;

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

    private final Overlay overlay;
    private final CensusTaker census;
    private final OwnFish ownFish;
    private final Tank tank;
    private final int count;
    private final long seed;

    FirstHatch(Overlay overlay, CensusTaker census, OwnFish ownFish, Tank tank, int count, long seed) {
        this.overlay = overlay;
        this.census = census;
        this.ownFish = ownFish;
        this.tank = tank;
        this.count = count;
        this.seed = seed;
    }

    void hatchIfRoom() {
        attempt(0);
    }

    private void attempt(int tries) {
        long wait = tries == 0 ? Restorer.DISCOVERY - RECOUNT : FIRST_RETRY << tries;
        countAfter(wait, tries, () -> countAfter(RECOUNT, tries, this::hatch));
    }

    private void countAfter(long millis, int tries, Runnable ifRoom) {
        overlay.punctuallyAfter(
                millis,
                () -> census.count(result -> {
                    // Without a count, too many fish are better than an empty screen.
                    if (result.map(CensusWalk::stock).map(this::hasRoom).orElse(true)) {
                        ifRoom.run();
                    } else if (tries + 1 < TRIES) {
                        attempt(tries + 1);
                    }
                }));
    }

    /** Room for half is enough, since a count may be off by a few. */
    private boolean hasRoom(WildStock world) {
        return 2 * (world.quota() - world.fish()) >= count;
    }

    void hatch() {
        Contact self = overlay.self();
        List<Fish> newborn = new SplittableRandom(seed)
                .longs(count)
                .mapToObj(
                        each -> Fish.hatch(new SplittableRandom(each), self.id().identity(), self.name()))
                .toList();
        ownFish.addNewborn(newborn, fish -> {
            if (!tank.custody().has(fish.id()) && !tank.custody().isOutdated(fish)) {
                tank.release(fish);
            }
        });
    }
}
