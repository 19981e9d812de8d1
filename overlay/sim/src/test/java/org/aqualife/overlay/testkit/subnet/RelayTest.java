package org.aqualife.overlay.testkit.subnet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.liveness.LivenessMessage;
import org.aqualife.overlay.relay.RelayMessage;
import org.aqualife.overlay.testkit.check.LookupConsistency;
import org.aqualife.overlay.testkit.check.PerfectChains;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Sent;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelayTest {
    /** Every machine has both neighbours to send to, so that fish would visit each. */
    private static void awaitOpenRing(Simulation simulation, long limit) {
        PerfectChains.await(simulation, limit);
        simulation.runUntil(
                limit,
                "no side is closed",
                () -> simulation.running().stream()
                        .allMatch(machine -> machine.view().neighbours().left() != null
                                && machine.view().neighbours().right() != null));
    }

    private static void assertSteady(Simulation simulation) {
        simulation.run(15_000);
        awaitOpenRing(simulation, 0);
        List<Neighbours> before = simulation.running().stream()
                .map(machine -> machine.view().neighbours())
                .toList();
        Runnable stop = simulation.afterEveryStep(
                machine -> assertThat(before).contains(machine.view().neighbours()));
        simulation.run(40_000);
        stop.run();
    }

    /** Subnets behind NAT, in each of which the first machine knows the hub. */
    private static Machine behindNat(Simulation simulation, int subnets, int size) {
        Machine hub = simulation.add("hub", "open").start();
        for (int subnet = 0; subnet < subnets; subnet++) {
            String name = "s" + subnet + "-";
            simulation.weather().shelter(name);
            List<Machine> machines = simulation.add(size, name);
            machines.get(0).joining(hub);
            machines.forEach(Machine::start);
        }
        return hub;
    }

    @Test
    void aNewcomerFindsTheOnlyHostThatIsAlsoInItsSuccessorsSubnet() {
        Seeds.each(10, seed -> {
            Simulation simulation = new Simulation(seed);
            simulation.weather().blockWhere((from, to) -> Collections.disjoint(from.domains(), to.domains()));
            simulation.add("head", "a").seat(1).start();
            simulation.add("both", "a").alsoIn("b").seat(2).start();
            simulation.add("tail", "a").seat(3).start();
            PerfectRing.await(simulation, 5_000);
            simulation.add("far", "b").start();
            PerfectRing.await(simulation, 10_000);

            simulation.add("newcomer", "a").seat(4).start();

            PerfectRing.await(simulation, 10_000);
        });
    }

    @Test
    void neighboursThatLoseTheirLinkGetOneThroughAThirdUntilTheyCanDialAgain() {
        Seeds.each(10, seed -> {
            Simulation simulation = new Simulation(seed);
            simulation.add(5, "a").forEach(Machine::start);
            PerfectRing.await(simulation, 2_000);
            List<Machine> ring = PerfectRing.inRingOrder(simulation.running());
            LookupConsistency.demand(simulation);

            simulation.weather().cut(ring.get(1), ring.get(2));
            simulation.runUntil(
                    6_000,
                    "the link is relayed",
                    () -> ring.get(1).relayTo(ring.get(2)).isPresent());
            assertSteady(simulation);

            simulation.weather().reconnect();
            simulation.runUntil(
                    10_000,
                    "the link is direct",
                    () -> ring.get(1).relayTo(ring.get(2)).isEmpty());
            awaitOpenRing(simulation, 0);
        });
    }

    @Test
    void wirelessClientsThatAreAllKeptApartFormARingThroughTheOneWiredMachine() {
        Seeds.each(10, seed -> {
            Simulation simulation = new Simulation(seed);
            List<Machine> clients = simulation.add(simulation.random().nextInt(2, 13), "a");
            clients.forEach(one -> clients.forEach(other -> simulation.weather().block(one, other)));
            simulation.add("wired", "a");

            simulation.machines().forEach(Machine::start);

            awaitOpenRing(simulation, 20_000);
            assertSteady(simulation);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void machinesThatAllShutOutDialsFormARingThroughTheOneThatDoesNot(boolean rejecting) {
        Seeds.each(10, seed -> {
            Simulation simulation = new Simulation(seed);
            simulation
                    .add(simulation.random().nextInt(2, 13), "a")
                    .forEach(rejecting ? simulation.weather()::rejectDials : simulation.weather()::firewall);
            simulation.add("open", "a");

            simulation.machines().forEach(Machine::start);

            awaitOpenRing(simulation, 20_000);
            assertSteady(simulation);
        });
    }

    @Test
    void subnetsBehindNatWithTheSameAddressesShareARingGivenOneReachableMachine() {
        Seeds.each(10, seed -> {
            Simulation simulation = new Simulation(seed);
            behindNat(
                    simulation,
                    simulation.random().nextInt(2, 8),
                    simulation.random().nextInt(1, 13));

            awaitOpenRing(simulation, 30_000);
            assertSteady(simulation);
        });
    }

    @Test
    void theyDoSoOverSlowLinksToo() {
        Seeds.each(5, seed -> {
            Simulation simulation = new Simulation(seed);
            simulation.weather().setWideDelay(100, 20);
            behindNat(simulation, 3, 4);

            awaitOpenRing(simulation, 40_000);
            assertSteady(simulation);
        });
    }

    @Test
    void theRingClosesBehindNatWithoutThoseWhoWereToldOfTheHubAndAfterTheHubRestarts() {
        Seeds.each(10, seed -> {
            Simulation simulation = new Simulation(seed);
            Machine hub = behindNat(simulation, 3, 6);
            awaitOpenRing(simulation, 30_000);
            simulation.run(40_000);

            simulation.running().stream()
                    .filter(machine -> machine != hub
                            && (machine.view().edge() || machine.name().endsWith("-1")))
                    .toList()
                    .forEach(Machine::powerOff);
            awaitOpenRing(simulation, 20_000);

            hub.powerOff();
            simulation.run(simulation.random().nextLong(60_000));
            hub.start();
            awaitOpenRing(simulation, 40_000);
            assertSteady(simulation);
        });
    }

    @Test
    void aQuietRingKeepsItsRelaysWithoutAMessage() {
        Simulation simulation = new Simulation(1);
        behindNat(simulation, 3, 5);
        awaitOpenRing(simulation, 30_000);
        simulation.run(60_000);

        List<Sent> trace = simulation.recordMessages();
        simulation.run(60_000);

        assertThat(trace).isNotEmpty().noneMatch(sent -> sent.message() instanceof RelayMessage);
    }

    @Test
    void whenARelayFallsSilentItsLinksMoveToAnotherAndNobodyElseIsTakenForLost() {
        Seeds.each(10, seed -> {
            Simulation simulation = new Simulation(seed);
            List<PeerId> lost = new ArrayList<>();
            List<Machine> clients = simulation.add(6, "a");
            clients.forEach(one -> clients.forEach(other -> simulation.weather().block(one, other)));
            List<Machine> wired = simulation.add(2, "a");
            simulation
                    .machines()
                    .forEach(machine -> machine.running(() -> new Application() {
                                @Override
                                public void start(Overlay overlay) {}

                                @Override
                                public void lost(PeerId peer) {
                                    lost.add(peer);
                                }
                            })
                            .start());
            awaitOpenRing(simulation, 20_000);
            simulation.run(10_000);
            Machine relay = clients.stream()
                    .flatMap(one -> clients.stream().flatMap(other -> one.relayTo(other).stream()))
                    .findFirst()
                    .orElseThrow();
            assertThat(wired).contains(relay);
            PeerId gone = relay.contact().id();
            lost.clear();

            relay.powerOff();
            simulation.run(5_000);

            awaitOpenRing(simulation, 20_000);
            assertThat(lost).containsOnly(gone);
        });
    }

    @Test
    void twoMachinesThatHearEachOtherButHaveNoLinkDoNotCallEachOtherForEver() {
        Simulation simulation = new Simulation(1);
        List<Machine> pair = simulation.add(2, "a");
        pair.forEach(machine -> simulation.weather().firewall(machine.start()));
        simulation.run(3_000);

        List<Sent> trace = simulation.recordMessages();
        simulation.run(25_000);

        // One keeps trying to join the other, which only answers.
        assertThat(trace.stream()
                        .filter(sent -> sent.message() instanceof LivenessMessage.CallBack)
                        .map(Sent::from)
                        .distinct())
                .hasSize(1);
    }
}
