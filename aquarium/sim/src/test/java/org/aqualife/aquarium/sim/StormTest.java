package org.aqualife.aquarium.sim;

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
            CheckedWorld world = CheckedWorld.settled(
                    seed,
                    random.nextBoolean() ? 2 : 20,
                    random.ints(random.nextInt(1, 5), 3, 8).toArray());
            Simulation simulation = world.simulation;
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
                List<Machine> subnet = simulation.machinesIn(world.anyTank().subnet());
                switch (random.nextInt(8)) {
                    case 0 ->
                        world.remove(world.anyTank(), List.copyOf(world.born).get(random.nextInt(world.born.size())));
                    case 1 ->
                        Stream.of(world.anyTank(), world.anyTank())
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
                    case 6 -> bootTwoAfresh(world);
                    default -> mischief.rage(8);
                }
                startContactForNewSubnets(simulation, running);
                simulation.run(6_000);
                PerfectRing.await(simulation, 30_000);
                simulation.run(8_000);
                world.awaitEveryFishOnce(200);
            }

            world.awaitLastingOrder(200);
        });
    }

    /** A tank that starts in a subnet where none was running may know no live address but the one that it joins. */
    private static void startContactForNewSubnets(Simulation simulation, List<Machine> before) {
        Machine contact = simulation.machines().get(0);
        List<String> subnets = before.stream().map(Machine::subnet).toList();
        if (!contact.isRunning() && simulation.running().stream().anyMatch(tank -> !subnets.contains(tank.subnet()))) {
            contact.start();
        }
    }

    /** At least one tank stays on. */
    private static void bootTwoAfresh(CheckedWorld world) {
        List<Machine> running = world.simulation.running();
        for (Machine tank : running.subList(Math.max(1, running.size() - 2), running.size())) {
            world.close(tank);
            world.wipe(tank);
            world.simulation.after(world.simulation.random().nextLong(3_000), tank::start);
        }
        // A wiped tank that is alone in its subnet knows no address but the one that it is told to join.
        Machine contact = world.simulation.machines().get(0);
        if (!running.contains(contact)) {
            contact.start();
        }
    }

    @Test
    void tanksThatAreKilledAndRestartedAgainAndAgainInMidCrossingEndWithAnExactCensus() {
        Seeds.each(6, seed -> {
            CheckedWorld world = CheckedWorld.settled(seed, 50, 5);
            RandomGenerator random = world.simulation.random();

            for (int kill = 0; kill < 25; kill++) {
                Machine victim = world.anyTank();
                victim.kill();
                world.simulation.run(random.nextLong(800));
                victim.start();
                world.simulation.run(random.nextLong(2_500));
            }
            world.simulation.run(8_000);

            world.awaitLastingOrder(200);
        });
    }
}
