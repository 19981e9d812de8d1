package org.aqualife.overlay.lab.subnets;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aqualife.overlay.testkit.sim.Machine;

/** What happens to a ring in the comparison of locks with none. Every crash is silent. */
enum Disturbance {
    LOCAL_JOIN("One local join"),
    REMOTE_JOIN("One remote join"),
    LEAVE("One leave"),
    LOCAL_RUSH("A subnet triples at once"),
    REMOTE_RUSH("8 remote joins at once"),
    POWER_ON("A new subnet starts at once"),
    EXODUS("A subnet leaves at once"),
    INNER_CRASH("An inner peer crashes"),
    EDGE_CRASHES("Both edge peers crash"),
    SUBNET_CRASH("A subnet crashes"),
    RUSH_AND_CRASHES("Joins at once, 2 crashes"),
    TWO_SUBNETS_CRASH("2 adjacent subnets crash");

    /** Joins are under way for at least this long, in milliseconds. */
    private static final long RUSH = 60;

    final String label;

    Disturbance(String label) {
        this.label = label;
    }

    void strike(Site site) {
        int length = site.chainLength;
        List<Machine> twoChains = site.shape().stretch(2 * length);
        List<Machine> chain = twoChains.subList(0, length);
        String home = chain.get(0).subnet();
        switch (this) {
            case LOCAL_JOIN -> site.join(1, home);
            case REMOTE_JOIN -> site.join(1, "new");
            case LEAVE -> site.leave(chain.get(1));
            case LOCAL_RUSH -> site.join(2 * length, home);
            case REMOTE_RUSH -> IntStream.range(0, 8).forEach(subnet -> site.join(1, "new" + subnet + "-"));
            case POWER_ON -> site.join(length, "new");
            case EXODUS -> chain.forEach(site::leave);
            case INNER_CRASH -> chain.get(1).powerOff();
            case EDGE_CRASHES -> List.of(chain.get(0), chain.get(length - 1)).forEach(Machine::powerOff);
            case SUBNET_CRASH -> chain.forEach(Machine::powerOff);
            case TWO_SUBNETS_CRASH -> twoChains.forEach(Machine::powerOff);
            case RUSH_AND_CRASHES -> {
                site.join(2 * length, home);
                RandomGenerator random = site.simulation.random();
                site.simulation.run(random.nextLong(RUSH));
                random.ints(0, length)
                        .distinct()
                        .limit(2)
                        .forEach(place -> chain.get(place).powerOff());
            }
        }
    }
}
