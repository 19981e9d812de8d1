package org.aqualife.overlay.lab.subnets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.testkit.sim.Machine;

/** The ring as an observer sees it, from the peers' own pointers and the machines' real subnets. */
final class ObservedRing {
    private final List<Machine> order = new ArrayList<>();
    private final boolean closed;

    ObservedRing(List<Machine> machines, Function<Machine, Neighbours> pointers) {
        Map<Contact, Machine> unvisited = new HashMap<>();
        machines.forEach(machine -> unvisited.put(machine.contact(), machine));
        Machine current = machines.get(0);
        while (true) {
            Machine next = unvisited.remove(pointers.apply(current).right());
            if (next == null || !current.contact().is(pointers.apply(next).left())) {
                break;
            }
            order.add(next);
            current = next;
        }
        closed = order.size() == machines.size() && current.equals(machines.get(0));
    }

    static ObservedRing ofPeers(List<Machine> machines) {
        return new ObservedRing(machines, machine -> machine.view().neighbours());
    }

    /** Whether all are in one ring, with every pointer returned. */
    boolean isClosed() {
        return closed;
    }

    /** The places in the ring at which a chain begins. */
    private List<Integer> borders() {
        return IntStream.range(0, order.size())
                .filter(place -> !at(place).subnet().equals(at(place - 1).subnet()))
                .boxed()
                .toList();
    }

    int wideLinks() {
        return borders().size();
    }

    /** Whether it is closed, and each subnet is one chain. */
    boolean isChained() {
        return closed
                && wideLinks() <= order.stream().map(Machine::subnet).distinct().count();
    }

    /** So many peers in ring order, from the beginning of a chain. */
    List<Machine> stretch(int count) {
        int first = borders().get(0);
        return IntStream.range(first, first + count).mapToObj(this::at).toList();
    }

    private Machine at(int place) {
        return order.get(Math.floorMod(place, order.size()));
    }
}
