package org.aqualife.overlay.lab.walk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.StateMachine;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.testkit.sim.Machine;

/** A ring of {@link Walker}s, as the comparison sees it. */
public abstract class WalkingDesign implements RingDesign {
    /** The first bound on the wait after a refusal, in milliseconds: about one wide-area round trip. */
    public static final long PATIENCE = 50;

    private final List<Machine> started = new ArrayList<>();

    /** Whether the processes keep a left neighbour too. */
    protected boolean isTwoWay() {
        return true;
    }

    protected final void start(Machine machine, Machine.Protocol protocol) {
        started.add(machine);
        machine.speaking(protocol).start();
    }

    /** The papers' oracle, {@code contact()} or the bootstrap server: any member, if there is one. */
    protected final Optional<Contact> anyMember(RandomGenerator random) {
        List<Machine> members = started.stream().filter(this::isMember).toList();
        return members.isEmpty()
                ? Optional.empty()
                : Optional.of(members.get(random.nextInt(members.size())).contact());
    }

    /** The contact at a place in a ring of machines, counted round and round. */
    protected static Contact at(List<Machine> ring, int index) {
        return ring.get(Math.floorMod(index, ring.size())).contact();
    }

    @Override
    public final boolean isMember(Machine machine) {
        return walkerOn(machine).filter(Walker::isMember).isPresent();
    }

    @Override
    public final boolean isBusy(Machine machine) {
        return walkerOn(machine).filter(Walker::isBusy).isPresent();
    }

    private static Optional<Walker> walkerOn(Machine machine) {
        return machine.isRunning() && machine.stateAs(StateMachine.class) instanceof Walker walker
                ? Optional.of(walker)
                : Optional.empty();
    }

    @Override
    public final boolean isLookup(Message message) {
        return message instanceof Walker.Lap;
    }

    @Override
    public final void lookUp(Machine asker, long key, Consumer<Found> answer) {
        asker.execute(() -> asker.stateAs(Walker.class).lookUp(key, answer));
    }

    @Override
    public final Optional<Machine> rightfulOwner(List<Machine> members, long key) {
        return members.stream().min(Comparator.comparing(Machine::contact, Walker.following(key)));
    }

    @Override
    public Optional<String> flaw(List<Machine> members) {
        return gap(members);
    }

    /** What keeps the members from being one closed ring, in whatever order. */
    public final Optional<String> gap(List<Machine> members) {
        if (members.isEmpty()) {
            return Optional.empty();
        }
        Map<Contact, Walker> unvisited = new HashMap<>();
        members.forEach(member -> unvisited.put(member.contact(), member.stateAs(Walker.class)));
        Walker first = members.get(0).stateAs(Walker.class);
        Walker current = first;
        do {
            Contact right = current.neighbour(Side.RIGHT);
            Walker next = unvisited.remove(right);
            if (next == null) {
                return Optional.of(current.self() + " has " + right + " on its right");
            }
            if (isTwoWay() && !current.self().is(next.neighbour(Side.LEFT))) {
                return Optional.of(right + " has " + next.neighbour(Side.LEFT) + " on its left, not " + current.self());
            }
            current = next;
        } while (!current.self().is(first.self()));
        return unvisited.isEmpty()
                ? Optional.empty()
                : Optional.of("the ring leaves out " + unvisited.size() + " members");
    }
}
