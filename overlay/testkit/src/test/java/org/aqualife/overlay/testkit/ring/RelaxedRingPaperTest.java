package org.aqualife.overlay.testkit.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.ring.RingMessage;
import org.aqualife.overlay.ring.RingMessage.Fix;
import org.aqualife.overlay.ring.RingMessage.Hint;
import org.aqualife.overlay.ring.RingMessage.Join;
import org.aqualife.overlay.ring.RingMessage.JoinAck;
import org.aqualife.overlay.ring.RingMessage.JoinOk;
import org.aqualife.overlay.ring.RingMessage.NewSuccessor;
import org.aqualife.overlay.ring.RingMessage.Redirect;
import org.aqualife.overlay.routing.RoutingMessage.Lookup;
import org.aqualife.overlay.testkit.check.LookupConsistency;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Sent;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Section 3 of "The Relaxed-Ring: a Fault-Tolerant Topology for Structured Overlay Networks", claim by claim. */
class RelaxedRingPaperTest {
    /** p has t as its successor, and cannot reach the peers of the branch that hangs from t. */
    private static Stage branchOf(String branch) {
        Stage stage = new Stage("abptu");
        stage.cut('p', branch);
        stage.joinInTurn(branch);
        stage.simulation.run(8_000);
        return stage;
    }

    @Test
    void figure1APeerThatCannotReachItsPredecessorFormsABranch() {
        Stage stage = branchOf("qrs");

        assertThat(stage.successorOf('p')).isEqualTo("t");
        assertThat(stage.successorOf('s')).isEqualTo("t");
        assertThat(stage.predecessorOf('t')).isEqualTo("s");
        assertThat(stage.predecessorOf('q')).isEqualTo("p");
        assertThat(Stage.names(stage.at('t').view().followers())).isEqualTo("p");
    }

    @Test
    void figure1ALookupGoesToTheRootAndBackIntoTheBranch() {
        Stage stage = branchOf("qrs");
        List<Sent> trace = stage.simulation.recordMessages();

        assertThat(stage.lookUp('p', 'q')).contains("q");

        assertThat(Stage.lines(trace, Lookup.class)).startsWith("p Lookup t", "t Lookup q");
        for (char asker : "abqrstu".toCharArray()) {
            for (char owner : "abpqrstu".toCharArray()) {
                assertThat(stage.lookUp(asker, owner)).as("%s asks", asker).contains(String.valueOf(owner));
            }
        }
    }

    @Test
    void figure2AJoinIsTwoStepsOfTwoPeersEach() {
        Stage stage = new Stage("apru");
        List<Sent> trace = stage.simulation.recordMessages();
        Runnable secondStep = stage.weather.hold(sent -> sent.from() == stage.at('q') && sent.to() == stage.at('p'));

        stage.start("q");
        stage.simulation.runUntil(
                500, "step one is done", () -> stage.successorOf('q').equals("r"));

        assertThat(stage.predecessorOf('r')).isEqualTo("q");
        assertThat(stage.successorOf('p')).isEqualTo("r");
        assertThat(stage.lookUp('u', 'q')).contains("q");

        secondStep.run();
        stage.awaitPerfectRing(500);
        assertThat(Stage.lines(trace, Join.class, JoinOk.class, NewSuccessor.class, JoinAck.class))
                .containsExactly("q Join r", "r JoinOk q", "q NewSuccessor p", "p JoinAck r");
    }

    @Test
    void theorem1LookupsStayConsistentThroughSimultaneousJoinsEvenOverBrokenLinks() {
        Seeds.each(25, seed -> {
            Simulation simulation = new Simulation(seed);
            RandomGenerator random = simulation.random();
            Machine founder = simulation.add("founder", "founder").start();
            simulation.add("second", "second").joining(founder).start();
            PerfectRing.await(simulation, 2_000);
            // A subnet each gives random keys and joins through one access point, as in the paper.
            List<Machine> joiners = IntStream.range(0, 30)
                    .mapToObj(
                            number -> simulation.add("p" + number, "s" + number).joining(founder))
                    .toList();
            for (int broken = random.nextInt(12); broken > 0; broken--) {
                simulation.weather().cut(joiners.get(random.nextInt(30)), joiners.get(random.nextInt(30)));
            }
            LookupConsistency.demand(simulation);

            joiners.forEach(joiner -> simulation.after(random.nextLong(200), joiner::start));
            simulation.run(15_000);

            assertThat(joiners).allMatch(joiner -> !joiner.view().successors().isEmpty());
            simulation.weather().clear();
            PerfectRing.await(simulation, 15_000);
        });
    }

    @Test
    void section32AHintShortensABranch() {
        Stage stage = branchOf("q");
        List<Sent> trace = stage.simulation.recordMessages();

        stage.start("r");
        stage.simulation.runUntil(
                300, "p follows r", () -> stage.successorOf('p').equals("r"));

        assertThat(Stage.lines(trace, Hint.class)).contains("t Hint p");
        assertThat(stage.predecessorOf('r')).isEqualTo("q");
    }

    @Test
    void figure3aACrashInABranchIsRepairedByItsPredecessorAlone() {
        Stage stage = branchOf("qrs");
        LookupConsistency.demand(stage.simulation);
        List<Sent> trace = stage.simulation.recordMessages();

        stage.at('r').kill();
        stage.simulation.run(200);

        assertThat(stage.successorOf('q')).isEqualTo("s");
        assertThat(stage.predecessorOf('s')).isEqualTo("q");
        assertThat(Stage.lines(trace, Fix.class)).contains("q Fix s").noneMatch(line -> line.startsWith("s"));
    }

    @Test
    void figure3bACrashInAPerfectRingIsRepairedByItsPredecessorAlone() {
        Stage stage = new Stage("apqru");
        LookupConsistency.demand(stage.simulation);
        List<Sent> trace = stage.simulation.recordMessages();

        stage.at('q').powerOff();
        stage.awaitPerfectRing(2_000);

        assertThat(Stage.lines(trace, Fix.class)).containsOnly("p Fix r");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void figure4TwoCrashesAndAJoinEndInOneRingWhicheverComesFirst(boolean joinFirst) {
        Stage stage = new Stage("apqrtu");
        LookupConsistency.demand(stage.simulation);
        Runnable release =
                stage.weather.hold(joinFirst ? stage.sent('p', Fix.class, 't') : stage.sent('s', Join.class, 't'));

        stage.each("qr", Machine::kill);
        stage.start("s");
        stage.simulation.run(400);

        assertThat(stage.predecessorOf('t')).isEqualTo(joinFirst ? "s" : "p");
        release.run();
        stage.awaitPerfectRing(1_000);
    }

    @Test
    void figure5aTheRangeOfACrashedTailHasNoOwnerUntilATimeOut() {
        Stage stage = branchOf("qrs");
        Key orphaned = stage.at('q').contact().key();
        LookupConsistency.demand(stage.simulation);

        stage.at('q').kill();
        stage.simulation.run(1_000);

        assertThat(stage.simulation.running())
                .noneMatch(machine -> machine.view().range().contains(orphaned));
        assertThat(stage.lookUp('a', 'q')).contains("r");
    }

    @Test
    void figure5bABrokenLinkEvictsNobodyAndHealsWithTheLink() {
        Stage stage = new Stage("apqru");
        LookupConsistency.demand(stage.simulation);

        stage.cut('p', "q");
        stage.simulation.run(20_000);

        assertThat(stage.successorOf('p')).isEqualTo("r");
        assertThat(stage.predecessorOf('r')).isEqualTo("q");
        assertThat(stage.predecessorOf('q')).isEqualTo("p");
        assertThat(stage.seenBy('p').lost).isEmpty();
        assertThat(stage.seenBy('q').lost).isEmpty();

        stage.weather.clear();
        stage.awaitPerfectRing(3_000);
    }

    @Test
    void theorem2SimultaneousCrashesKeepLookupsConsistent() {
        Seeds.each(25, seed -> {
            Simulation simulation = new Simulation(seed);
            RandomGenerator random = simulation.random();
            simulation.add(30, "a").forEach(Machine::start);
            PerfectRing.await(simulation, 2_000);
            simulation.run(3_000);
            LookupConsistency.demand(simulation);

            // Sparing every eighth peer keeps each survivor in sight of the next: there is no partition.
            List<Machine> ring = PerfectRing.inRingOrder(simulation.running());
            IntStream.range(0, ring.size())
                    .filter(index -> index % Neighbourhood.REACH != 0 && random.nextBoolean())
                    .mapToObj(ring::get)
                    .forEach(victim -> {
                        if (random.nextBoolean()) {
                            victim.kill();
                        } else {
                            victim.powerOff();
                        }
                    });

            PerfectRing.await(simulation, 8_000);
        });
    }

    @Test
    void figure6TheCrashOfABranchRootSetsOffTwoRecoveries() {
        Stage stage = branchOf("q");
        LookupConsistency.demand(stage.simulation);
        Runnable release = stage.weather.hold(stage.sent('q', Fix.class, 'u'));
        List<Sent> trace = stage.simulation.recordMessages();

        stage.at('t').kill();
        stage.simulation.run(200);
        release.run();
        stage.simulation.run(200);

        // u knows of q from its predecessor list, so p does not get q's range even though it asks first.
        assertThat(Stage.lines(trace, Fix.class, Redirect.class)).contains("p Fix u", "q Fix u", "u Redirect p");
        assertThat(stage.predecessorOf('u')).isEqualTo("q");
        assertThat(stage.successorOf('p')).isEqualTo("u");
    }

    @Test
    void theorem3ARootThatCrashesBeforeItsBranchIsKnownLeavesTwoOwnersUntilTheBranchReports() {
        Stage stage = new Stage("abptu");
        stage.cut('p', "q");
        stage.weather.drop(stage.sent('t', RingMessage.Bulletin.class, 'u'));
        stage.joinInTurn("q");
        Runnable release = stage.weather.hold(sent -> sent.from() == stage.at('q') && sent.to() == stage.at('u'));

        stage.at('t').kill();
        stage.simulation.run(600);

        assertThat(LookupConsistency.flaw(stage.simulation.running())).contains("u answers for the range of q too");
        release.run();
        stage.simulation.run(20);
        assertThat(LookupConsistency.flaw(stage.simulation.running())).isEmpty();
    }

    @Test
    void section34ANewSuccessorListTravelsOnlyWhileItIsNews() {
        Stage stage = new Stage("abcdefghijklmnop");
        List<Sent> trace = stage.simulation.recordMessages();

        stage.start("q");
        stage.awaitPerfectRing(500);

        Stream<String> told = trace.stream()
                .filter(sent -> sent.message() instanceof RingMessage.Bulletin bulletin && bulletin.topic() == 0)
                .map(sent -> sent.to().name());
        assertThat(told).contains("i", "o").doesNotContain("b", "c", "d", "e", "f", "g");
    }
}
