package org.aqualife.overlay.testkit.subnet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.discovery.ServerState;
import org.aqualife.overlay.testkit.check.PerfectChains;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;

class RemoteJoinTest {
    private final Simulation simulation = new Simulation(1);
    private final FakeBootstrapServer board = new FakeBootstrapServer();
    private final Machine server = simulation.add("server", "elsewhere").serving(board);

    private List<Machine> startChain(int size, String subnet) {
        List<Machine> chain = simulation.add(size, subnet);
        chain.forEach(Machine::start);
        simulation.run(2_000);
        return PerfectRing.inRingOrder(chain);
    }

    @Test
    void oneInnerPeerThatKnowsAServerBringsItsChainAlongAndTeachesItTheAddress() {
        simulation.add(1, "a").get(0).bootstrapping(server.address()).start();
        List<Machine> chain = startChain(12, "b");

        Machine knowing =
                simulation.add("knowing", "b").seat(chain.get(5).contact().key().seat() + 1);
        knowing.bootstrapping(server.address()).start();

        PerfectChains.await(simulation, 2_000);
        knowing.kill();
        Machine latecomer = startChain(1, "b").get(0);
        assertThat(Stream.concat(chain.stream(), Stream.of(latecomer)))
                .allSatisfy(machine -> assertThat(machine.view().servers())
                        .containsExactly(new ServerState(server.address(), false, true, null)));
    }

    @Test
    void onlyTheTwoEndsOfAChainKeepSpeakingToTheServerAndOnlyTheHeadAsks() {
        simulation
                .add(10, "a")
                .forEach(machine -> machine.bootstrapping(server.address()).start());
        simulation.run(15_000);
        List<Machine> chain = PerfectRing.inRingOrder(simulation.running());
        board.notices.clear();

        simulation.run(60_000);

        assertThat(board.notices.stream()
                        .map(notice -> notice.asker() + " " + notice.listing().wantsContacts()))
                .hasSize(12)
                .containsOnly(chain.get(0).address() + " true", chain.get(9).address() + " false");
    }

    @Test
    void aServerNamedAsLocalhostIsNotPassedOn() {
        simulation.add("localhost", "elsewhere").serving(new FakeBootstrapServer());
        List<Machine> chain = startChain(3, "a");
        Machine onServer = simulation
                .add(1, "a")
                .get(0)
                .bootstrapping(new Address("localhost", 1))
                .start();

        simulation.run(15_000);

        assertThat(onServer.view().servers()).singleElement().matches(ServerState::answered);
        assertThat(chain).allMatch(machine -> machine.view().servers().isEmpty());
    }

    @Test
    void aServerThatIsDownCostsOneStatusLineAndIsUsedOnceItIsUp() {
        server.kill();
        Machine one = simulation.add(2, "a").get(0).bootstrapping(server.address());
        simulation.add(2, "b").get(0).bootstrapping(server.address());
        simulation.machinesIn("a").forEach(Machine::start);
        simulation.machinesIn("b").forEach(Machine::start);
        simulation.run(60_000);
        assertThat(PerfectRing.flaw(simulation.machinesIn("a"))).isEmpty();
        assertThat(one.view().servers()).containsExactly(new ServerState(server.address(), true, false, "no answer"));

        server.serving(board);

        PerfectChains.await(simulation, 12_000);
        assertThat(one.view().servers()).containsExactly(new ServerState(server.address(), true, true, null));
    }

    @Test
    void twoRingsOfManySubnetsEachMergeThroughOneContact() {
        Seeds.each(3, seed -> {
            Simulation world = new Simulation(seed);
            List<Machine> founders = new ArrayList<>();
            for (String ring : List.of("x", "y")) {
                List<Machine> machines = IntStream.range(0, 10)
                        .mapToObj(subnet -> world.add(5, ring + subnet + "-"))
                        .flatMap(List::stream)
                        .toList();
                machines.forEach(machine -> machine.joining(machines.get(0)).start());
                world.runUntilFlawless(20_000, 250, () -> PerfectChains.flaw(machines));
                founders.add(machines.get(0));
            }
            world.run(20_000);

            world.add("bridge", "x3-").joining(founders.get(1)).start();

            PerfectChains.await(world, 10_000);
        });
    }

    @Test
    void afterAPowerCutEverywhereTheSavedContactsAloneRejoinTheSubnets() {
        Seeds.each(5, seed -> {
            Simulation world = new Simulation(seed);
            Machine firstServer = world.add("server", "elsewhere").serving(new FakeBootstrapServer());
            List<Machine> machines = Stream.of("a", "b", "c", "d", "e", "f", "g")
                    .flatMap(subnet -> world.add(3, subnet).stream())
                    .toList();
            machines.forEach(
                    machine -> machine.bootstrapping(firstServer.address()).start());
            PerfectChains.await(world, 15_000);

            world.machines().forEach(Machine::powerOff);
            machines.forEach(machine -> world.after(world.random().nextLong(60_000), machine::start));
            world.run(60_000);

            PerfectChains.await(world, 10_000);
        });
    }
}
