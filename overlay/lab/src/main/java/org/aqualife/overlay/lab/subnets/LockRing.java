package org.aqualife.overlay.lab.subnets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.subnets.LockMessage.Heartbeat;
import org.aqualife.overlay.lab.walk.Side;
import org.aqualife.overlay.lab.walk.Trial;
import org.aqualife.overlay.lab.walk.Walker;
import org.aqualife.overlay.lab.walk.WalkingDesign;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/**
 * The subnet-ring paper's own ring, with its locks and its recovery. The bootstrap server is an oracle that names any
 * member. It needs broadcast: where that is filtered, each peer founds a chain of its own. The paper has no lookup, so it gets the {@linkplain Walker walk}.
 */
public final class LockRing extends WalkingDesign {
    private static final long JOIN_LIMIT = 60_000;

    @Override
    public String name() {
        return "Lock-based subnet ring";
    }

    /** One after the other, since two peers that found a subnet at once give it two chains. */
    @Override
    public void found(Simulation simulation, List<Machine> machines) {
        for (Machine machine : machines) {
            launch(machine, new ArrayList<>());
            Trial.timeUntil(simulation, JOIN_LIMIT, () -> isMember(machine));
        }
        // The secondary connections travel with the heartbeats.
        simulation.run(4 * Timing.HEARTBEAT);
    }

    @Override
    public void join(Machine newcomer, Machine member) {
        launch(newcomer, new ArrayList<>(List.of(member.contact())));
    }

    private void launch(Machine machine, List<Contact> known) {
        start(
                machine,
                (settings, network, random) -> new LockPeer(
                        settings,
                        network,
                        random,
                        () -> known.isEmpty() ? anyMember(random) : Optional.of(known.remove(0))));
    }

    @Override
    public boolean isPeriodic(Message message) {
        return message instanceof Heartbeat;
    }

    /** Besides being closed, the ring must have one ordered chain for each subnet. */
    @Override
    public Optional<String> flaw(List<Machine> members) {
        return gap(members).or(() -> {
            long subnets = members.stream().map(Machine::subnet).distinct().count();
            long chains = members.stream()
                    .filter(member -> member.stateAs(LockPeer.class).isEdge(Side.RIGHT))
                    .count();
            return chains == subnets ? Optional.empty() : Optional.of(subnets + " subnets have " + chains + " chains");
        });
    }
}
