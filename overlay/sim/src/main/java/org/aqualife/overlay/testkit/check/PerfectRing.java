package org.aqualife.overlay.testkit.check;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.peer.PeerView;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/** One ring in key order, with no branch, complete lists, and one subnet id for each broadcast domain. */
public final class PerfectRing {
    private PerfectRing() {}

    /** Runs until all running machines form a perfect ring, and returns how long that took. */
    public static long await(Simulation simulation, long limit) {
        return simulation.runUntilFlawless(limit, () -> flaw(simulation.running()));
    }

    public static List<Machine> inRingOrder(Collection<Machine> machines) {
        return machines.stream().sorted(Comparator.comparing(Machine::contact)).toList();
    }

    /** The first thing that keeps these machines from being a perfect ring among themselves. */
    public static Optional<String> flaw(Collection<Machine> machines) {
        if (machines.isEmpty()) {
            return Optional.of("no machine is running");
        }
        List<Machine> order = inRingOrder(machines);
        List<Contact> ring = order.stream().map(Machine::contact).toList();
        // A machine with two adapters may be in the chain of either.
        return subnetFlaw(order.stream()
                        .filter(machine -> machine.domains().size() == 1)
                        .toList())
                .or(() -> IntStream.range(0, order.size())
                        .mapToObj(index -> peerFlaw(order.get(index).view(), ring, index))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    private static Optional<String> subnetFlaw(List<Machine> machines) {
        Map<String, Machine> byDomain = new HashMap<>();
        Map<Long, Machine> byId = new HashMap<>();
        for (Machine machine : machines) {
            Machine sameDomain = byDomain.computeIfAbsent(machine.subnet(), unused -> machine);
            Machine sameId = byId.computeIfAbsent(machine.contact().key().subnet(), unused -> machine);
            if (!sameDomain.contact().sharesSubnetWith(machine.contact())) {
                return Optional.of(machine + " and " + sameDomain + " have different subnet ids");
            }
            if (!sameId.subnet().equals(machine.subnet())) {
                return Optional.of(machine + " and " + sameId + " have the same subnet id");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> peerFlaw(PeerView view, List<Contact> ring, int index) {
        Neighbours neighbours = new Neighbours(at(ring, index - 1), at(ring, index + 1));
        return differs(view, "neighbours", view.neighbours(), neighbours)
                .or(() -> differs(view, "successors", view.successors(), walk(ring, index, 1)))
                .or(() -> differs(view, "predecessors", view.predecessors(), walk(ring, index, -1)))
                .or(() -> differs(view, "followers", view.followers(), List.of()));
    }

    private static Optional<String> differs(PeerView view, String what, Object actual, Object expected) {
        return actual.equals(expected)
                ? Optional.empty()
                : Optional.of(view.self() + " has the " + what + " " + actual + ", not " + expected);
    }

    private static List<Contact> walk(List<Contact> ring, int from, int direction) {
        return IntStream.rangeClosed(1, Math.min(Neighbourhood.REACH, ring.size() - 1))
                .mapToObj(steps -> at(ring, from + direction * steps))
                .toList();
    }

    private static Contact at(List<Contact> ring, int index) {
        return ring.get(Math.floorMod(index, ring.size()));
    }
}
