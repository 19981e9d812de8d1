package org.aqualife.overlay.lab.chord;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.chord.ChordMessage.Leaving;
import org.aqualife.overlay.lab.chord.ChordMessage.Purpose;
import org.aqualife.overlay.lab.chord.ChordMessage.Search;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.jspecify.annotations.Nullable;

/** Chord, stabilising as often as Aqualife sends heartbeats. A node whose join fails may ask an oracle for another guide. */
public final class ChordDesign implements RingDesign {
    private static final long PERIOD = Timing.HEARTBEAT;

    /** Enough to fill the successor lists and go through the fingers. */
    private static final int WARM_UP_PERIODS = 16;

    private final List<Machine> started = new ArrayList<>();

    @Override
    public String name() {
        return "Chord";
    }

    /** The ring doubles in waves: nodes that join one gap together are sorted out at one a period. */
    @Override
    public void found(Simulation simulation, List<Machine> machines) {
        start(machines.get(0), null);
        for (int size = 1; size < machines.size(); size *= 2) {
            List<Machine> grown = machines.subList(0, Math.min(2 * size, machines.size()));
            grown.subList(size, grown.size()).forEach(newcomer -> join(newcomer, machines.get(0)));
            simulation.runUntilFlawless(PERIOD * (WARM_UP_PERIODS + 2L * size), PERIOD, () -> flaw(grown));
        }
        simulation.run(WARM_UP_PERIODS * PERIOD);
    }

    @Override
    public void join(Machine newcomer, Machine member) {
        start(newcomer, member.contact());
    }

    @Override
    public boolean isMember(Machine machine) {
        return node(machine).isMember();
    }

    @Override
    public boolean isBusy(Machine machine) {
        return !isMember(machine);
    }

    @Override
    public boolean isPeriodic(Message message) {
        return message instanceof Search search ? search.purpose() == Purpose.FINGER : !(message instanceof Leaving);
    }

    @Override
    public boolean isLookup(Message message) {
        return message instanceof Search search && search.purpose() == Purpose.LOOKUP;
    }

    /** A lookup ends at the key's predecessor, which names the owner without asking it. */
    @Override
    public void lookUp(Machine asker, long key, Consumer<Found> answer) {
        asker.execute(() -> node(asker).lookUp(key, answer));
    }

    @Override
    public Optional<Machine> rightfulOwner(List<Machine> members, long key) {
        return members.stream()
                .min(Comparator.comparing(member -> member.contact().key().seat() - key, Long::compareUnsigned));
    }

    @Override
    public Optional<String> flaw(List<Machine> members) {
        List<Machine> ring = PerfectRing.inRingOrder(members);
        for (int place = 0; place < ring.size(); place++) {
            ChordNode node = node(ring.get(place));
            ChordNode next = node(ring.get((place + 1) % ring.size()));
            if (!next.self().is(node.successor())) {
                return Optional.of(node.self() + " has the successor " + node.successor() + ", not " + next.self());
            }
            if (!node.self().is(next.predecessor())) {
                return Optional.of(next.self() + " has the predecessor " + next.predecessor() + ", not " + node.self());
            }
        }
        return Optional.empty();
    }

    private void start(Machine machine, @Nullable Contact guide) {
        Iterator<Contact> given = Stream.ofNullable(guide).iterator();
        machine.speaking((settings, network, random) -> new ChordNode(
                        settings,
                        network,
                        random,
                        () -> given.hasNext() ? Optional.of(given.next()) : anyMember(random)))
                .start()
                .execute(() -> node(machine).maintainEvery(PERIOD));
        started.add(machine);
    }

    private Optional<Contact> anyMember(RandomGenerator random) {
        List<Machine> members = started.stream()
                .filter(Machine::isRunning)
                .filter(this::isMember)
                .toList();
        return members.isEmpty()
                ? Optional.empty()
                : Optional.of(members.get(random.nextInt(members.size())).contact());
    }

    private static ChordNode node(Machine machine) {
        return machine.stateAs(ChordNode.class);
    }
}
