package org.aqualife.overlay.lab.idlist;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.lab.rival.RingDesign.Found;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * A ring design that rests on a beacon. {@link #found} adds a machine for it to the simulation, which is no member,
 * and which the thesis takes to be always up and within everybody's reach.
 *
 * @param <P> the plan of the ids, which every process knows in advance
 */
public abstract class BeaconDesign<P> implements RingDesign {
    private static final long JOIN_LIMIT = 60_000;
    private static final long JOIN_POLL = 5;

    private final IntFunction<P> planForFounders;
    private @Nullable P plan;
    private @Nullable Machine beacon;

    protected BeaconDesign(IntFunction<P> planForFounders) {
        this.planForFounders = planForFounders;
    }

    /** The ids that the beacon hands out, in order. */
    protected abstract List<Long> freeIds(RandomGenerator random);

    /** The first process has no guide. */
    protected abstract IdHolder process(BeaconClient.Start start, @Nullable Contact guide);

    /** The first thing that a member has wrong, given all of them by their ids in unsigned order. */
    protected abstract Optional<String> flawOf(Machine member, NavigableMap<Long, Machine> members);

    protected final P plan() {
        return Objects.requireNonNull(plan, "the ring has not been founded");
    }

    private Machine beacon() {
        return Objects.requireNonNull(beacon, "the ring has not been founded");
    }

    @Override
    public final void found(Simulation simulation, List<Machine> machines) {
        plan = planForFounders.apply(machines.size());
        beacon = simulation
                .add("beacon", machines.get(0).subnet())
                .speaking((settings, network, random) -> new Beacon(settings, network, random, freeIds(random)))
                .start();
        Contact guide = null;
        for (Machine machine : machines) {
            start(machine, guide);
            simulation.runUntilFlawless(
                    JOIN_LIMIT,
                    JOIN_POLL,
                    () -> isMember(machine) ? Optional.empty() : Optional.of(machine + " has not joined"));
            guide = machine.contact();
        }
    }

    @Override
    public final void join(Machine newcomer, Machine member) {
        start(newcomer, member.contact());
    }

    private void start(Machine machine, @Nullable Contact guide) {
        Contact directory = beacon().contact();
        machine.speaking((settings, network, random) ->
                        process(new BeaconClient.Start(settings, network, random, directory), guide))
                .start();
    }

    @Override
    public final boolean isMember(Machine machine) {
        return machine.stateAs(Requester.class) instanceof IdHolder holder && holder.isMember();
    }

    @Override
    public final boolean isBusy(Machine machine) {
        return machine.stateAs(Requester.class) instanceof IdHolder holder && !holder.isMember();
    }

    @Override
    public final boolean isPeriodic(Message message) {
        return message instanceof Requester.Envelope envelope && envelope.purpose() == Purpose.UPKEEP;
    }

    @Override
    public final boolean isLookup(Message message) {
        return message instanceof Requester.Envelope envelope && envelope.purpose() == Purpose.LOOKUP;
    }

    /** A question to the beacon is no hop. */
    @Override
    public final void lookUp(Machine asker, long key, Consumer<Found> answer) {
        lookUp(asker, key, true, answer);
    }

    final void lookUp(Machine asker, long key, boolean direct, Consumer<Found> answer) {
        asker.execute(() -> asker.stateAs(IdHolder.class).lookUp(key, Purpose.LOOKUP, direct, answer));
    }

    @Override
    public final Optional<Machine> rightfulOwner(List<Machine> members, long key) {
        return owner(byId(members), key);
    }

    protected abstract Optional<Machine> owner(NavigableMap<Long, Machine> members, long key);

    @Override
    public final Optional<String> flaw(List<Machine> members) {
        if (!beacon().stateAs(Beacon.class)
                .listsExactly(members.stream().map(Machine::contact).toList())) {
            return Optional.of("the beacon's list is not that of the members");
        }
        NavigableMap<Long, Machine> byId = byId(members);
        return members.stream().flatMap(member -> flawOf(member, byId).stream()).findFirst();
    }

    protected static NavigableMap<Long, Machine> byId(List<Machine> members) {
        NavigableMap<Long, Machine> byId = new TreeMap<>(Long::compareUnsigned);
        members.forEach(member -> byId.put(BeaconClient.idOf(member.contact()), member));
        return byId;
    }
}
