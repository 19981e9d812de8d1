package org.aqualife.aquarium.water;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Species;

/**
 * Fish of one species that meet swim on together. The one that has been in the tank longest leads, and each of the others
 * keeps a place that follows from its id. So a school has the same shape in every tank, and no tank has to be told of it.
 */
final class Schools {
    private static final Set<Species> SOLITARY = EnumSet.of(Species.PUFFERFISH, Species.VEILTAIL, Species.REEF_SHARK);
    private static final int MAX_FOLLOWERS = 11;
    private static final double REACH = 0.36;

    /** Closer to an edge than this, a fish does not turn round to join a school. */
    private static final double EDGE = 0.15;

    private static final double REGROUP_SECONDS = 1;

    private static final class School {
        private final Swimmer leader;
        private final List<Swimmer> followers = new ArrayList<>();

        School(Swimmer leader) {
            this.leader = leader;
        }

        boolean takes(Swimmer fish) {
            return leader.species() == fish.species()
                    && followers.size() < MAX_FOLLOWERS
                    && Math.abs(leader.body().x() - fish.body().x()) < REACH
                    && (leader.towards() == fish.towards() || fish.body().gapTo(fish.nearerSide()) > EDGE);
        }
    }

    private final List<School> schools = new ArrayList<>();
    private double untilRegrouping;

    void advance(double seconds, Collection<Swimmer> swimmers) {
        untilRegrouping -= seconds;
        if (untilRegrouping <= 0) {
            untilRegrouping = REGROUP_SECONDS;
            schools.clear();
            swimmers.forEach(this::place);
        }
    }

    /** Once one fish is across, the rest of its school swim straight after it. */
    void crossed(Swimmer first, Side side) {
        for (School school : schools) {
            if (school.leader == first || school.followers.contains(first)) {
                sendAfter(school.leader, side);
                school.followers.forEach(follower -> sendAfter(follower, side));
            }
        }
    }

    /** One coordinate of a fish's place in any school, from -1 to 1. */
    static double placeOf(FishId id, int axis) {
        return (byte) (id.value() >> (8 * axis)) / 128.0;
    }

    private static void sendAfter(Swimmer fish, Side side) {
        fish.sendOn(side, 1, 2 + fish.body().gapTo(side) / fish.travellingSpeed());
    }

    private void place(Swimmer fish) {
        fish.follow(null);
        if (SOLITARY.contains(fish.species()) || fish.isProtected()) {
            return;
        }
        for (School school : schools) {
            if (school.takes(fish)) {
                school.followers.add(fish);
                fish.follow(school.leader);
                return;
            }
        }
        schools.add(new School(fish));
    }
}
