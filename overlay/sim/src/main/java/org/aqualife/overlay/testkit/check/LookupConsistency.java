package org.aqualife.overlay.testkit.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.peer.PeerView;
import org.aqualife.overlay.ring.Arc;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * The relaxed ring's promise: at no time do two peers of one ring answer for the same key. It holds through joins,
 * broken links and crashes. It does not hold after a false suspicion, or while two rings merge.
 */
public final class LookupConsistency implements Consumer<Machine> {
    private record Claim(@Nullable Arc range, List<Contact> successor) {}

    private final Simulation simulation;
    private final Map<Machine, Claim> claims = new HashMap<>();

    private LookupConsistency(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Checks after every step, until the result is run. */
    public static Runnable demand(Simulation simulation) {
        return simulation.afterEveryStep(new LookupConsistency(simulation));
    }

    @Override
    public void accept(Machine machine) {
        if (machine.isRunning()) {
            PeerView view = machine.view();
            Claim claim =
                    new Claim(view.range(), view.successors().stream().limit(1).toList());
            if (!claim.equals(claims.put(machine, claim))) {
                flaw(simulation.running()).ifPresent(flaw -> {
                    throw new AssertionError("at " + simulation.now() + ": " + flaw);
                });
            }
        }
    }

    /** Two of these machines that are in one ring and both answer for some key. */
    public static Optional<String> flaw(Collection<Machine> machines) {
        for (List<Arc> ranges :
                rangesByRing(machines.stream().map(Machine::view).toList())) {
            ranges.sort(Comparator.comparing(Arc::upTo));
            for (int index = 0; ranges.size() > 1 && index < ranges.size(); index++) {
                Arc range = ranges.get(index);
                Contact before =
                        ranges.get(Math.floorMod(index - 1, ranges.size())).upTo();
                if (before.isBetween(range.after(), range.upTo())) {
                    return Optional.of(range.upTo() + " answers for the range of " + before + " too");
                }
            }
        }
        return Optional.empty();
    }

    /** A peer is in the same ring as its successor. A ring of one is a ring apart, whoever points to it. */
    private static Collection<List<Arc>> rangesByRing(List<PeerView> views) {
        List<PeerView> members =
                views.stream().filter(view -> !view.successors().isEmpty()).toList();
        Map<Contact, Contact> leader = new HashMap<>();
        for (PeerView view : members) {
            Contact own = leaderOf(view.self(), leader);
            Contact other = leaderOf(view.successors().get(0), leader);
            if (!own.equals(other)) {
                leader.put(own, other);
            }
        }
        Map<Contact, List<Arc>> rings = new LinkedHashMap<>();
        for (PeerView view : members) {
            Arc range = view.range();
            if (range != null) {
                rings.computeIfAbsent(leaderOf(view.self(), leader), unused -> new ArrayList<>())
                        .add(range);
            }
        }
        return rings.values();
    }

    private static Contact leaderOf(Contact peer, Map<Contact, Contact> leader) {
        Contact found = peer;
        for (Contact next = leader.get(found); next != null; next = leader.get(found)) {
            found = next;
        }
        return found;
    }
}
