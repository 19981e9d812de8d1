package org.aqualife.overlay.testkit.check;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.peer.PeerView;
import org.aqualife.overlay.subnet.Secondary;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/**
 * A perfect ring in which each subnet is one chain, and every peer has the role and the secondary connections that the
 * subnet-ring paper gives it.
 */
public final class PerfectChains {
    /** The checks are costly on a thousand peers, so they are made less often than for one subnet. */
    private static final long POLL = 250;

    private PerfectChains() {}

    /** Runs until all running machines are in perfect chains, and returns how long that took. */
    public static long await(Simulation simulation, long limit) {
        return simulation.runUntilFlawless(limit, POLL, () -> flaw(simulation.running()));
    }

    public static Optional<String> flaw(Collection<Machine> machines) {
        return PerfectRing.flaw(machines).or(() -> linkFlaw(machines)).or(() -> secondaryFlaw(chainsOf(machines)));
    }

    /** The machines by broadcast domain, in ring order. */
    public static List<List<Machine>> chainsOf(Collection<Machine> machines) {
        return List.copyOf(PerfectRing.inRingOrder(machines).stream()
                .collect(Collectors.groupingBy(Machine::subnet, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Counted from the peers' own successors and the machines' real domains, not from keys. */
    private static Optional<String> linkFlaw(Collection<Machine> machines) {
        Map<Contact, String> domains = machines.stream().collect(Collectors.toMap(Machine::contact, Machine::subnet));
        long subnets = domains.values().stream().distinct().count();
        long wide = machines.stream()
                .filter(machine -> !machine.subnet()
                        .equals(domains.get(machine.view().neighbours().right())))
                .count();
        return wide == (subnets == 1 ? 0 : subnets)
                ? Optional.empty()
                : Optional.of(subnets + " subnets have " + wide + " wide-area links");
    }

    private static Optional<String> secondaryFlaw(List<List<Machine>> chains) {
        for (int index = 0; index < chains.size(); index++) {
            for (Machine machine : chains.get(index)) {
                Contact self = machine.contact();
                boolean edge = chains.size() > 1 && (self.is(lower(chains, index)) || self.is(upper(chains, index)));
                Map<Secondary, Contact> expected = expected(chains, index, edge);
                PeerView view = machine.view();
                if (view.edge() != edge || !view.secondaries().equals(expected)) {
                    return Optional.of(
                            "%s (edge: %s) has %s, not %s".formatted(self, view.edge(), view.secondaries(), expected));
                }
            }
        }
        return Optional.empty();
    }

    private static Map<Secondary, Contact> expected(List<List<Machine>> chains, int index, boolean edge) {
        Map<Secondary, Contact> expected = new EnumMap<>(Map.of(
                Secondary.SECOND_PREVIOUS_UPPER, upper(chains, index - 2),
                Secondary.PREVIOUS_LOWER, lower(chains, index - 1),
                Secondary.NEXT_UPPER, upper(chains, index + 1),
                Secondary.SECOND_NEXT_LOWER, lower(chains, index + 2)));
        if (!edge) {
            expected.put(Secondary.PREVIOUS_UPPER, upper(chains, index - 1));
            expected.put(Secondary.NEXT_LOWER, lower(chains, index + 1));
        }
        return expected;
    }

    private static Contact lower(List<List<Machine>> chains, int index) {
        return chains.get(Math.floorMod(index, chains.size())).get(0).contact();
    }

    private static Contact upper(List<List<Machine>> chains, int index) {
        List<Machine> chain = chains.get(Math.floorMod(index, chains.size()));
        return chain.get(chain.size() - 1).contact();
    }
}
