package org.aqualife.aquarium.water;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;

/**
 * The fish of one tank in motion. Both sides start closed. One thread owns it.
 *
 * <p>A fish leaves as its nose reaches an open side, but is still seen until its tail is out. A fish is never in the
 * water twice: putting it in again replaces it. The owner bounds the number of fish.
 */
public final class Water {
    /** Longer steps are cut into pieces of this length, so that turns and crossings happen where they should. */
    private static final double MAX_PIECE_SECONDS = 0.25;
    /** Time beyond this in one step is dropped, which bounds the cost of a step. */
    private static final double MAX_STEP_SECONDS = 60;

    private final RandomGenerator random;
    private final Set<Side> open = EnumSet.noneOf(Side.class);
    private final Map<FishId, Swimmer> swimmers = new LinkedHashMap<>();
    /** Fish that have left and are still partly in the picture, each for a few seconds. */
    private final Map<FishId, Swimmer> tails = new LinkedHashMap<>();

    public Water(RandomGenerator random) {
        this.random = random;
    }

    /** Puts a fish somewhere in the tank. */
    public void add(Fish fish) {
        put(Swimmer.anywhere(fish, random));
    }

    /** Lets a fish swim in at {@code side} of this tank, from the pose that it had on leaving the other one. */
    public void enter(Fish fish, Side side, Pose pose) {
        put(Swimmer.arriving(fish, side, pose, random));
    }

    /** Undoes a crossing: the fish turns round if it is still in sight, and otherwise swims back in at that side. */
    public void turnBack(Fish fish, Side side, Pose pose) {
        Swimmer tail = tails.get(fish.id());
        put(tail == null ? Swimmer.returning(fish, side, pose, random) : tail.turnedFrom(side, fish, random));
    }

    /** Takes a fish out, and tells whether it was in the water. One that has left swims on out of the picture. */
    public boolean remove(FishId id) {
        return swimmers.remove(id) != null;
    }

    /** Takes every fish out by its nearer side. */
    public List<Crossing> drain() {
        List<Crossing> crossings = swimmers.values().stream()
                .map(swimmer -> swimmer.crossing(swimmer.nearerSide()))
                .toList();
        swimmers.clear();
        return crossings;
    }

    /** Fish leave by an open side and turn round at a closed one. */
    public void setOpen(Side side, boolean isOpen) {
        if (isOpen) {
            open.add(side);
        } else {
            open.remove(side);
        }
    }

    public boolean contains(FishId id) {
        return swimmers.containsKey(id);
    }

    /** The number of fish in the water, not counting those that have left. */
    public int size() {
        return swimmers.size();
    }

    /** Lets aquarium time pass, and returns the fish that left meanwhile. They are no longer in the water. */
    public List<Crossing> advance(double seconds) {
        if (Double.isNaN(seconds) || seconds <= 0) {
            return List.of();
        }
        double step = Math.min(seconds, MAX_STEP_SECONDS);
        int pieces = (int) Math.ceil(step / MAX_PIECE_SECONDS);
        List<Crossing> crossings = new ArrayList<>();
        for (int i = 0; i < pieces; i++) {
            moveTails(step / pieces);
            moveSwimmers(step / pieces, crossings);
        }
        return crossings;
    }

    /** What to draw now, in no particular order. The list is immutable. */
    public List<Sighting> sightings() {
        return Stream.concat(swimmers.values().stream(), tails.values().stream())
                .map(Swimmer::sighting)
                .toList();
    }

    private void put(Swimmer swimmer) {
        tails.remove(swimmer.fish().id());
        swimmers.put(swimmer.fish().id(), swimmer);
    }

    private void moveTails(double seconds) {
        for (Iterator<Swimmer> each = tails.values().iterator(); each.hasNext(); ) {
            Swimmer tail = each.next();
            tail.pass(seconds);
            if (tail.tailIsOut()) {
                each.remove();
            }
        }
    }

    private void moveSwimmers(double seconds, List<Crossing> crossings) {
        for (Iterator<Swimmer> each = swimmers.values().iterator(); each.hasNext(); ) {
            Swimmer swimmer = each.next();
            swimmer.swim(seconds, open);
            if (swimmer.noseIsOut() && open.contains(swimmer.towards())) {
                each.remove();
                tails.put(swimmer.fish().id(), swimmer);
                crossings.add(swimmer.crossing(swimmer.towards()));
            }
        }
    }
}
