package org.aqualife.overlay.lab.voted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.voted.VotedMessage.Alive;
import org.aqualife.overlay.lab.voted.VotedMessage.Hello;
import org.aqualife.overlay.lab.walk.Side;
import org.aqualife.overlay.lab.walk.Walker;
import org.aqualife.overlay.lab.walk.WalkingDesign;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * Mehta's voted ring, two-way. {@link #found} adds three machines to the simulation, the built-in beacons, which are
 * never members. An oracle hands out the next id, as the thesis assumes, so a newcomer needs no member to join through.
 * The ring has no lookup of keys, so it gets the {@linkplain Walker walk}.
 */
public final class VotedRing extends WalkingDesign {
    private static final int BEACONS = 3;

    private final int tolerance;
    private final long patience;
    private final List<Machine> beacons = new ArrayList<>();
    private VotedProcess.@Nullable Rules rules;
    private long nextId;

    /** Five processes vote, as in figure 2.4. */
    public VotedRing() {
        this(2, PATIENCE);
    }

    /** 2 × tolerance + 1 processes vote. With a patience of 0, a refused process tries again at once. */
    public VotedRing(int tolerance, long patience) {
        if (tolerance < 1) {
            throw new IllegalArgumentException("the tolerance is " + tolerance + ", but both neighbours must vote");
        }
        this.tolerance = tolerance;
        this.patience = patience;
    }

    @Override
    public String name() {
        return "Voted ring, t = " + tolerance;
    }

    @Override
    public void found(Simulation simulation, List<Machine> machines) {
        nextId = simulation.random().nextLong();
        Ids ids = new Ids(simulation.random().nextLong(), nextId);
        for (int number = 1; number <= BEACONS; number++) {
            beacons.add(simulation
                    .add(
                            "beacon" + number,
                            machines.get(number % machines.size()).subnet())
                    .speaking((settings, network, random) -> new Beacon(settings, network, random, ids))
                    .start());
        }
        rules = new VotedProcess.Rules(
                ids, beacons.stream().map(Machine::contact).toList(), tolerance, patience);
        List<VotedProcess> processes = machines.stream().map(this::launch).toList();
        for (int index = 0; index < machines.size(); index++) {
            VotedProcess process = processes.get(index);
            Contact left = at(machines, index - 1);
            Contact right = at(machines, index + 1);
            machines.get(index).execute(() -> process.enter(left, right));
            beacons.forEach(
                    beacon -> beacon.execute(() -> beacon.stateAs(Beacon.class).post(process.self())));
        }
    }

    @Override
    public void join(Machine newcomer, Machine member) {
        VotedProcess process = launch(newcomer);
        newcomer.execute(process::join);
    }

    private VotedProcess launch(Machine machine) {
        VotedProcess.Rules shared = rules();
        long id = nextId;
        nextId = shared.ids().f(id);
        start(machine, (settings, network, random) -> new VotedProcess(settings, network, random, id, shared));
        return machine.stateAs(VotedProcess.class);
    }

    private VotedProcess.Rules rules() {
        return Objects.requireNonNull(rules, "the ring has not been founded");
    }

    List<Machine> beacons() {
        return List.copyOf(beacons);
    }

    @Override
    public boolean isPeriodic(Message message) {
        return message instanceof Hello || message instanceof Alive;
    }

    /** Besides being closed, the ring must be in the order of f. */
    @Override
    public Optional<String> flaw(List<Machine> members) {
        return gap(members).or(() -> {
            List<Machine> order = members.stream()
                    .sorted(Comparator.comparing(member -> rules().ids().rank(Ids.of(member.contact()))))
                    .toList();
            return IntStream.range(0, order.size())
                    .filter(index -> !at(order, index + 1)
                            .is(order.get(index).stateAs(Walker.class).neighbour(Side.RIGHT)))
                    .mapToObj(index -> order.get(index) + " is not followed by the next id")
                    .findFirst();
        });
    }
}
