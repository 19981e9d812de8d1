package org.aqualife.aquarium.water;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    public static final double MAX_PIECE_SECONDS = 0.25;
    /** Time beyond this in one step is dropped, which bounds the cost of a step. */
    private static final double MAX_STEP_SECONDS = 60;

    /** In tank widths. */
    private static final double SCARE_REACH = 0.3;

    private final RandomGenerator random;
    private final FoodFlakes flakes;
    private final Schools schools = new Schools();
    private final Hunt hunt;
    private final Set<Side> open = EnumSet.noneOf(Side.class);
    private final Map<FishId, Swimmer> swimmers = new LinkedHashMap<>();
    /** Fish that have left and are still partly in the picture, each for a few seconds. */
    private final Map<FishId, Swimmer> tails = new LinkedHashMap<>();

    private final List<FishId> eaten = new ArrayList<>();
    private boolean hunting;
    private boolean mayKill;

    public Water(RandomGenerator random) {
        this.random = random;
        this.flakes = new FoodFlakes(random);
        this.hunt = new Hunt(random, swimmers);
    }

    /** Puts a fish somewhere in the tank. */
    public void add(Fish fish) {
        put(Swimmer.anywhere(fish, random));
    }

    /** Puts a fish where somebody who is waiting for it sees it at once. */
    public void addInPlainView(Fish fish) {
        put(Swimmer.inPlainView(fish, random));
    }

    /** Puts fry beside its parent, or anywhere if that has left. */
    public void addBeside(Fish fry, FishId parent) {
        Swimmer beside = swimmers.get(parent);
        put(beside == null ? Swimmer.anywhere(fry, random) : Swimmer.beside(beside, fry, random));
    }

    /** Lets a fish that comes from no tank swim in, at a closed side if there is one. */
    public void addStray(Fish fish) {
        Side side = open.contains(Side.LEFT) ? Side.RIGHT : Side.LEFT;
        put(Swimmer.returning(fish, side, Swimmer.anywhere(fish, random).body().pose(), random));
    }

    /** Lets a fish swim in that has left another tank by the opposite side. A fish in a hurry keeps it up. */
    public void enter(Crossing crossing) {
        Swimmer swimmer = Swimmer.arriving(crossing.fish(), crossing.side().opposite(), crossing.pose(), random);
        if (crossing.hurry() > 0) {
            swimmer.enterInAHurry(crossing.hurry() - 1);
        }
        put(swimmer);
    }

    /** Has a fish hurry out by {@code side}, and on through that many tanks. */
    public void hurry(FishId id, Side side, int tanks) {
        Optional.ofNullable(swimmers.get(id)).ifPresent(swimmer -> swimmer.hurry(side, tanks));
    }

    /** Keeps a fish in this tank for a while. */
    public void detain(FishId id, double seconds) {
        Optional.ofNullable(swimmers.get(id)).ifPresent(swimmer -> swimmer.stay(seconds));
    }

    /** Drops a pinch of food. A place outside the water means the nearest one in it. */
    public void feed(double x, double y) {
        if (!Double.isNaN(x) && !Double.isNaN(y)) {
            flakes.sprinkle(x, y);
        }
    }

    /** The fish near that place dart away from it, the nearest for longest. */
    public void scare(double x, double y) {
        for (Swimmer swimmer : swimmers.values()) {
            double distance = swimmer.body().distanceTo(x, y);
            if (distance < SCARE_REACH) {
                swimmer.flee(x, y, 0.7 + 1.2 * (1 - distance / SCARE_REACH));
            }
        }
    }

    public void addPlankton() {
        flakes.addPlankton();
    }

    /** From now on predators chase other fish. With {@code oneMayDie} they may also catch one, until the next call. */
    public void letHunt(boolean oneMayDie) {
        hunting = true;
        mayKill = oneMayDie;
    }

    /** The fish that were caught since this was last asked. They are no longer in the water. */
    public List<FishId> takeEaten() {
        List<FishId> taken = List.copyOf(eaten);
        eaten.clear();
        return taken;
    }

    /** Sends the fish that are nearest to a side towards it, for a few seconds. */
    public void nudgeTowards(Side side, int count) {
        swimmers.values().stream()
                .sorted(Comparator.comparingDouble(swimmer -> swimmer.body().gapTo(side)))
                .limit(count)
                .forEach(swimmer -> swimmer.sendOn(side, 1.5, 5));
    }

    /** Takes a fish out, but lets it be seen until it has swum out of the picture. */
    public void retire(FishId id) {
        Optional.ofNullable(swimmers.remove(id)).ifPresent(swimmer -> tails.put(id, swimmer));
    }

    /** The fish in the water, as they are now. */
    public List<Fish> fish() {
        return swimmers.values().stream().map(Swimmer::fish).toList();
    }

    public List<Food> food() {
        return flakes.food();
    }

    /** Raises the generation of each fish that has aged by {@code seconds} since it last changed, and returns those. */
    public List<Fish> renew(long seconds) {
        List<Fish> renewed = new ArrayList<>();
        for (Swimmer swimmer : swimmers.values()) {
            if (swimmer.renew(seconds)) {
                renewed.add(swimmer.fish());
            }
        }
        return renewed;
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
                .map(swimmer -> swimmer.leaveBy(swimmer.nearerSide()))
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

    public Optional<Fish> find(FishId id) {
        return Optional.ofNullable(swimmers.get(id)).map(Swimmer::fish);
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
            flakes.advance(step / pieces, swimmers.values());
            schools.advance(step / pieces, swimmers.values());
            chase(step / pieces);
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
        tails.remove(swimmer.id());
        swimmers.put(swimmer.id(), swimmer);
    }

    private void chase(double seconds) {
        Swimmer caught = hunting ? hunt.advance(seconds, mayKill) : null;
        if (caught != null) {
            mayKill = false;
            swimmers.remove(caught.id());
            eaten.add(caught.id());
        }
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
            if (swimmer.noseIsOut() && swimmer.mayLeaveBy(swimmer.towards(), open)) {
                each.remove();
                tails.put(swimmer.id(), swimmer);
                schools.crossed(swimmer, swimmer.towards());
                crossings.add(swimmer.leaveBy(swimmer.towards()));
            }
        }
    }
}
