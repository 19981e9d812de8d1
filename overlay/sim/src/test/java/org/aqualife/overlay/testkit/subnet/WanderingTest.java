package org.aqualife.overlay.testkit.subnet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.discovery.DiscoveryMessage.Welcome;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.testkit.check.PerfectChains;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;

/** Machines that are not simply in one subnet, or not simply one machine. */
class WanderingTest {
    @Test
    void aLaptopThatIsCarriedToAnotherSubnetMovesToThatChain() {
        Seeds.each(20, seed -> {
            Simulation simulation = new Simulation(seed);
            List<Machine> here = simulation.add(4, "a");
            simulation.add(3, "b").get(0).joining(here.get(0));
            simulation.machines().forEach(Machine::start);
            PerfectChains.await(simulation, 10_000);
            Machine laptop = here.get(1);

            simulation.weather().unplug(laptop);
            simulation.run(simulation.random().nextBoolean() ? 100 : 30_000);
            simulation.weather().plug(laptop);
            laptop.carryTo("b");

            PerfectChains.await(simulation, 10_000);
            simulation.run(30_000);
            assertThat(PerfectChains.flaw(simulation.running())).isEmpty();
        });
    }

    @Test
    void aMachineInTwoSubnetsBelongsToOneChainAndLeavesThemTwo() {
        Seeds.each(30, seed -> {
            Simulation simulation = new Simulation(seed);
            List<Machine> a = simulation.add(simulation.random().nextInt(1, 5), "a");
            List<Machine> b = simulation.add(simulation.random().nextInt(1, 5), "b");
            Machine both = simulation.add("both", "a").alsoIn("b");
            if (seed % 2 == 0) {
                a.forEach(one -> b.forEach(other -> simulation.weather().cut(one, other)));
            }

            long spread = simulation.random().nextBoolean() ? 1 : 3_000;
            simulation
                    .machines()
                    .forEach(machine -> simulation.after(simulation.random().nextLong(spread), machine::start));
            simulation.run(3_000);
            PerfectRing.await(simulation, 20_000);
            simulation.run(30_000);

            assertThat(PerfectRing.flaw(simulation.running())).isEmpty();
            assertThat(idsOf(a)).hasSize(1).doesNotContainAnyElementsOf(idsOf(b));
            assertThat(idsOf(b)).hasSize(1);
            assertThat(idsOf(simulation.machines())).hasSize(2).containsAll(idsOf(List.of(both)));
        });
    }

    @Test
    void soDoSeveralThatJoinTwoChains() {
        Seeds.each(20, seed -> {
            Simulation simulation = new Simulation(seed);
            List<Machine> a = simulation.add(2, "a");
            List<Machine> b = simulation.add(2, "b");
            simulation.machines().forEach(Machine::start);
            simulation.run(2_000);

            for (int i = 0; i < 4; i++) {
                simulation.add("both" + i, "a").alsoIn("b").start();
                simulation.run(2_000);
            }
            simulation.run(20_000);

            assertThat(PerfectRing.flaw(simulation.running())).isEmpty();
            assertThat(idsOf(a)).hasSize(1).doesNotContainAnyElementsOf(idsOf(b));
        });
    }

    @Test
    void aBeaconThatWasHeardJustBeforeJoiningOneChainDoesNotCarryItsIdToTheOtherSubnet() {
        Seeds.each(10, seed -> {
            Simulation simulation = new Simulation(seed);
            Machine a = simulation.add("a1", "a").start();
            Machine b = simulation.add("b1", "b");
            Runnable welcome = simulation.weather().hold(sent -> sent.message() instanceof Welcome);
            simulation.add("both", "a").alsoIn("b").start();
            simulation.run(200);

            b.start();
            simulation.run(Timing.GATHER / 4);
            welcome.run();

            PerfectRing.await(simulation, 10_000);
            assertThat(idsOf(List.of(a, b))).hasSize(2);
        });
    }

    @Test
    void theOnlyMachineOfItsSubnetKeepsItsPlaceWhenOneOfItsAddressesGoes() {
        Simulation simulation = new Simulation(1);
        Machine hub = simulation.add("hub", "open").alsoIn("vpn").start();
        simulation.add(2, "a").forEach(machine -> machine.joining(hub).start());
        PerfectRing.await(simulation, 5_000);
        Key key = hub.contact().key();

        hub.drive(peer -> peer.readdress(simulation.now(), List.of(hub.address())));

        assertThat(hub.contact().key()).isEqualTo(key);
    }

    @Test
    void ofClonesAllJoinAndAllButOneAreToldButAMereRestartIsNot() {
        Seeds.each(10, seed -> {
            Simulation simulation = new Simulation(seed);
            List<String> told = new ArrayList<>();
            List<Machine> lab = simulation.add(14, "a");
            for (Machine machine : lab) {
                machine.running(() -> new Application() {
                    @Override
                    public void start(Overlay overlay) {}

                    @Override
                    public void cloned(Contact twin) {
                        told.add(machine.name());
                    }
                });
            }
            lab.subList(1, 12).forEach(clone -> clone.clonedFrom(lab.get(0)));

            lab.forEach(Machine::start);
            PerfectRing.await(simulation, 3_000);
            lab.get(13).kill();
            lab.get(13).start();
            PerfectRing.await(simulation, 3_000);

            assertThat(told).hasSize(11).doesNotHaveDuplicates().doesNotContain("a13", "a14");
        });
    }

    private static Set<Long> idsOf(List<Machine> machines) {
        return machines.stream()
                .map(machine -> machine.contact().key().subnet())
                .collect(Collectors.toSet());
    }
}
