package org.aqualife.overlay.testkit.sim;

import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.peer.PeerView;

/** Brings random faults on a simulation, of the kinds that it is allowed. */
public final class Chaos {
    public enum Fault {
        START,
        LEAVE,
        KILL,
        POWER_OFF,
        /** Killed, and started again before anybody has noticed. */
        RESTART,
        PAUSE,
        UNPLUG,
        BROKEN_LINK,
        ONE_WAY_LINK,
        PARTITION,
        /** Up to half of all machines die in one instant. */
        MASS_CRASH,
        /** A subnet loses its uplink or, unless it is the last, its power. */
        SUBNET_LOSS,
        PACKET_LOSS,
        MESSAGE_LOSS,
        NO_BROADCAST,
        RECONNECT,
        /** Most machines, but never all, leave politely: in one instant, or within a few seconds. */
        MASS_LEAVE,
        /** A machine's timers fire late for a few seconds. */
        LATE_TIMERS
    }

    private final Simulation simulation;
    private final RandomGenerator random;
    private final List<Machine> machines;
    private final List<Fault> faults;

    /** Faults hit the machines that the simulation has now, and none that are added later. */
    public Chaos(Simulation simulation, Fault... faults) {
        this.machines = simulation.machines();
        this.simulation = simulation;
        this.random = simulation.random();
        this.faults = List.of(faults);
    }

    /**
     * Injects this many faults, often before the last one is repaired. Then ends all network faults, and sees to it that
     * at least two machines run.
     */
    public void rage(int blows) {
        for (int blow = 0; blow < blows; blow++) {
            strike(pick(faults));
            simulation.run(random.nextLong(random.nextBoolean() ? 50 : 3_000));
        }
        simulation.weather().clear();
        // A ring of one, or of none, would prove nothing.
        for (Machine machine : machines) {
            if (!machine.isRunning() && simulation.running().size() < 2) {
                machine.start();
            }
        }
    }

    public void strike(Fault fault) {
        Weather weather = simulation.weather();
        Machine victim = pick(machines);
        if (Simulation.isTraced()) {
            System.out.printf(Locale.ROOT, "%7d %s at %s%n", simulation.now(), fault, victim);
        }
        switch (fault) {
            case START ->
                some(machines, random.nextDouble()).stream()
                        .filter(machine -> !machine.isRunning())
                        .forEach(Machine::start);
            case LEAVE -> victim.leave();
            case KILL -> victim.kill();
            case POWER_OFF -> victim.powerOff();
            case RESTART -> {
                victim.kill();
                victim.start();
            }
            case PAUSE -> victim.pause(random.nextLong(6_000));
            case UNPLUG -> weather.unplug(victim);
            case BROKEN_LINK -> weather.cut(victim, partnerOf(victim));
            case ONE_WAY_LINK -> weather.block(victim, partnerOf(victim));
            case PARTITION -> weather.partition(some(machines, random.nextDouble()));
            case MASS_CRASH ->
                some(simulation.running(), random.nextDouble(0.5))
                        .forEach(random.nextBoolean() ? Machine::kill : Machine::powerOff);
            case SUBNET_LOSS -> {
                boolean othersRun = simulation.running().stream()
                        .anyMatch(other -> !other.subnet().equals(victim.subnet()));
                if (othersRun && random.nextBoolean()) {
                    simulation.machinesIn(victim.subnet()).forEach(Machine::powerOff);
                } else {
                    weather.partition(simulation.machinesIn(victim.subnet()));
                }
            }
            case PACKET_LOSS -> weather.setPacketLoss(random.nextDouble(0.3));
            case MESSAGE_LOSS -> weather.setMessageLoss(random.nextDouble(0.1));
            case NO_BROADCAST -> weather.setBroadcastFiltered(true);
            case RECONNECT -> weather.clear();
            case MASS_LEAVE -> leaveTogether();
            case LATE_TIMERS -> victim.nap(random.nextLong(30, 500), 40, random.nextLong(6_000));
        }
    }

    private void leaveTogether() {
        long spread = random.nextBoolean() ? 1 : random.nextLong(1, 3_000);
        List<Machine> running = simulation.running();
        if (!running.isEmpty()) {
            Machine stayer = pick(running);
            some(running, random.nextDouble(0.6, 1.2)).stream()
                    .filter(machine -> machine != stayer)
                    .forEach(machine -> simulation.after(random.nextLong(spread), machine::leave));
        }
    }

    /** Mostly a ring neighbour, since most other links carry nothing. */
    private Machine partnerOf(Machine victim) {
        if (victim.isRunning() && random.nextInt(4) > 0) {
            PeerView view = victim.view();
            List<Contact> side = random.nextBoolean() ? view.successors() : view.predecessors();
            Machine neighbour = side.isEmpty()
                    ? null
                    : simulation.machineAt(side.get(0).addresses().get(0));
            if (neighbour != null) {
                return neighbour;
            }
        }
        return pick(machines);
    }

    private List<Machine> some(List<Machine> choices, double share) {
        return choices.stream().filter(unused -> random.nextDouble() < share).toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
