package org.aqualife.aquarium;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Chaos;
import org.aqualife.overlay.testkit.sim.Chaos.Fault;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;

/** Many faults, in any order. */
class StormTest {
    @Test
    void noFishIsLostDoubledOrBackFromRemovalAfterFaultsWithinThePromises() {
        Seeds.each(12, seed -> {
            RandomGenerator random = new SplittableRandom(seed);
            Reef reef = Reef.settled(
                    seed,
                    random.nextBoolean() ? 2 : 20,
                    random.ints(random.nextInt(1, 5), 3, 8).toArray());
            Simulation simulation = reef.simulation;
            Chaos mischief = new Chaos(
                    simulation,
                    Fault.PAUSE,
                    Fault.PARTITION,
                    Fault.UNPLUG,
                    Fault.BROKEN_LINK,
                    Fault.PACKET_LOSS,
                    Fault.MESSAGE_LOSS,
                    Fault.LATE_TIMERS,
                    Fault.RESTART);

            for (int round = 0; round < 4; round++) {
                List<Machine> running = simulation.running();
                List<Machine> subnet = simulation.machinesIn(reef.anyTank().subnet());
                switch (random.nextInt(8)) {
                    case 0 -> reef.remove(reef.anyTank(), List.copyOf(reef.born).get(random.nextInt(reef.born.size())));
                    case 1 ->
                        Stream.of(reef.anyTank(), reef.anyTank())
                                .filter(unused -> running.size() > 3)
                                .forEach(random.nextBoolean() ? Machine::kill : Machine::powerOff);
                    case 2 ->
                        subnet.stream()
                                .filter(unused -> !subnet.containsAll(running))
                                .forEach(Machine::powerOff);
                    case 3 -> {
                        running.forEach(Machine::powerOff);
                        simulation.machines().forEach(tank -> simulation.after(random.nextLong(5_000), tank::start));
                    }
                    case 4 -> mischief.strike(Fault.START);
                    case 5 -> mischief.strike(Fault.MASS_LEAVE);
                    case 6 -> bootTwoAfresh(reef);
                    default -> mischief.rage(8);
                }
                simulation.run(6_000);
                PerfectRing.await(simulation, 30_000);
                simulation.run(8_000);
                reef.awaitEveryFishOnce(200);
            }

            reef.awaitLastingOrder(200);
        });
    }

    /** At least one tank stays on. */
    private static void bootTwoAfresh(Reef reef) {
        List<Machine> running = reef.simulation.running();
        for (Machine tank : running.subList(Math.max(1, running.size() - 2), running.size())) {
            reef.close(tank);
            reef.wipe(tank);
            reef.simulation.after(reef.simulation.random().nextLong(3_000), tank::start);
        }
        // A wiped tank that is alone in its subnet knows no address but the one that it is told to join.
        Machine contact = reef.simulation.machines().get(0);
        if (!running.contains(contact)) {
            contact.start();
        }
    }

    @Test
    void tanksThatAreKilledAndRestartedAgainAndAgainInMidCrossingEndWithAnExactCensus() {
        Seeds.each(6, seed -> {
            Reef reef = Reef.settled(seed, 50, 5);
            RandomGenerator random = reef.simulation.random();

            for (int kill = 0; kill < 25; kill++) {
                Machine victim = reef.anyTank();
                victim.kill();
                reef.simulation.run(random.nextLong(800));
                victim.start();
                reef.simulation.run(random.nextLong(2_500));
            }
            reef.simulation.run(8_000);

            reef.awaitLastingOrder(200);
        });
    }
}
