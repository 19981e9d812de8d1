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
    private static LetteredRing branchOf(String branch) {
        LetteredRing ring = new LetteredRing("abptu");
        ring.cut('p', branch);
        ring.joinInTurn(branch);
        ring.simulation.run(8_000);
        return ring;
    }

    @Test
    void figure1APeerThatCannotReachItsPredecessorFormsABranch() {
        LetteredRing ring = branchOf("qrs");

        assertThat(ring.successorOf('p')).isEqualTo("t");
        assertThat(ring.successorOf('s')).isEqualTo("t");
        assertThat(ring.predecessorOf('t')).isEqualTo("s");
        assertThat(ring.predecessorOf('q')).isEqualTo("p");
        assertThat(LetteredRing.names(ring.at('t').view().followers())).isEqualTo("p");
    }

    @Test
    void figure1ALookupGoesToTheRootAndBackIntoTheBranch() {
        LetteredRing ring = branchOf("qrs");
        List<Sent> trace = ring.simulation.recordMessages();

        assertThat(ring.lookUp('p', 'q')).contains("q");

        assertThat(LetteredRing.lines(trace, Lookup.class)).startsWith("p Lookup t", "t Lookup q");
        for (char asker : "abqrstu".toCharArray()) {
            for (char owner : "abpqrstu".toCharArray()) {
                assertThat(ring.lookUp(asker, owner)).as("%s asks", asker).contains(String.valueOf(owner));
            }
        }
    }

    @Test
    void figure2AJoinIsTwoStepsOfTwoPeersEach() {
        LetteredRing ring = new LetteredRing("apru");
        List<Sent> trace = ring.simulation.recordMessages();
        Runnable secondStep = ring.weather.hold(sent -> sent.from() == ring.at('q') && sent.to() == ring.at('p'));

        ring.start("q");
        ring.simulation.runUntil(
                500, "step one is done", () -> ring.successorOf('q').equals("r"));

        assertThat(ring.predecessorOf('r')).isEqualTo("q");
        assertThat(ring.successorOf('p')).isEqualTo("r");
        assertThat(ring.lookUp('u', 'q')).contains("q");

        secondStep.run();
        ring.awaitPerfectRing(500);
        assertThat(LetteredRing.lines(trace, Join.class, JoinOk.class, NewSuccessor.class, JoinAck.class))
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
        LetteredRing ring = branchOf("q");
        List<Sent> trace = ring.simulation.recordMessages();

        ring.start("r");
        ring.simulation.runUntil(300, "p follows r", () -> ring.successorOf('p').equals("r"));

        assertThat(LetteredRing.lines(trace, Hint.class)).contains("t Hint p");
        assertThat(ring.predecessorOf('r')).isEqualTo("q");
    }

    @Test
    void figure3aACrashInABranchIsRepairedByItsPredecessorAlone() {
        LetteredRing ring = branchOf("qrs");
        LookupConsistency.demand(ring.simulation);
        List<Sent> trace = ring.simulation.recordMessages();

        ring.at('r').kill();
        ring.simulation.run(200);

        assertThat(ring.successorOf('q')).isEqualTo("s");
        assertThat(ring.predecessorOf('s')).isEqualTo("q");
        assertThat(LetteredRing.lines(trace, Fix.class)).contains("q Fix s").noneMatch(line -> line.startsWith("s"));
    }

    @Test
    void figure3bACrashInAPerfectRingIsRepairedByItsPredecessorAlone() {
        LetteredRing ring = new LetteredRing("apqru");
        LookupConsistency.demand(ring.simulation);
        List<Sent> trace = ring.simulation.recordMessages();

        ring.at('q').powerOff();
        ring.awaitPerfectRing(2_000);

        assertThat(LetteredRing.lines(trace, Fix.class)).containsOnly("p Fix r");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void figure4TwoCrashesAndAJoinEndInOneRingWhicheverComesFirst(boolean joinFirst) {
        LetteredRing ring = new LetteredRing("apqrtu");
        LookupConsistency.demand(ring.simulation);
        Runnable release =
                ring.weather.hold(joinFirst ? ring.sent('p', Fix.class, 't') : ring.sent('s', Join.class, 't'));

        ring.each("qr", Machine::kill);
        ring.start("s");
        ring.simulation.run(400);

        assertThat(ring.predecessorOf('t')).isEqualTo(joinFirst ? "s" : "p");
        release.run();
        ring.awaitPerfectRing(1_000);
    }

    @Test
    void figure5aTheRangeOfACrashedTailHasNoOwnerUntilATimeOut() {
        LetteredRing ring = branchOf("qrs");
        Key orphaned = ring.at('q').contact().key();
        LookupConsistency.demand(ring.simulation);

        ring.at('q').kill();
        ring.simulation.run(1_000);

        assertThat(ring.simulation.running())
                .noneMatch(machine -> machine.view().range().contains(orphaned));
        assertThat(ring.lookUp('a', 'q')).contains("r");
    }

    @Test
    void figure5bABrokenLinkEvictsNobodyAndHealsWithTheLink() {
        LetteredRing ring = new LetteredRing("apqru");
        LookupConsistency.demand(ring.simulation);

        ring.cut('p', "q");
        ring.simulation.run(20_000);

        assertThat(ring.successorOf('p')).isEqualTo("r");
        assertThat(ring.predecessorOf('r')).isEqualTo("q");
        assertThat(ring.predecessorOf('q')).isEqualTo("p");
        assertThat(ring.seenBy('p').lost).isEmpty();
        assertThat(ring.seenBy('q').lost).isEmpty();

        ring.weather.clear();
        ring.awaitPerfectRing(3_000);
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
        LetteredRing ring = branchOf("q");
        LookupConsistency.demand(ring.simulation);
        Runnable release = ring.weather.hold(ring.sent('q', Fix.class, 'u'));
        List<Sent> trace = ring.simulation.recordMessages();

        ring.at('t').kill();
        ring.simulation.run(200);
        release.run();
        ring.simulation.run(200);

        // u knows of q from its predecessor list, so p does not get q's range even though it asks first.
        assertThat(LetteredRing.lines(trace, Fix.class, Redirect.class)).contains("p Fix u", "q Fix u", "u Redirect p");
        assertThat(ring.predecessorOf('u')).isEqualTo("q");
        assertThat(ring.successorOf('p')).isEqualTo("u");
    }

    @Test
    void theorem3ARootThatCrashesBeforeItsBranchIsKnownLeavesTwoOwnersUntilTheBranchReports() {
        LetteredRing ring = new LetteredRing("abptu");
        ring.cut('p', "q");
        ring.weather.drop(ring.sent('t', RingMessage.Bulletin.class, 'u'));
        ring.joinInTurn("q");
        Runnable release = ring.weather.hold(sent -> sent.from() == ring.at('q') && sent.to() == ring.at('u'));

        ring.at('t').kill();
        ring.simulation.run(600);

        assertThat(LookupConsistency.flaw(ring.simulation.running())).contains("u answers for the range of q too");
        release.run();
        ring.simulation.run(20);
        assertThat(LookupConsistency.flaw(ring.simulation.running())).isEmpty();
    }

    @Test
    void section34ANewSuccessorListTravelsOnlyWhileItIsNews() {
        LetteredRing ring = new LetteredRing("abcdefghijklmnop");
        List<Sent> trace = ring.simulation.recordMessages();

        ring.start("q");
        ring.awaitPerfectRing(500);

        Stream<String> told = trace.stream()
                .filter(sent -> sent.message() instanceof RingMessage.Bulletin bulletin && bulletin.topic() == 0)
                .map(sent -> sent.to().name());
        assertThat(told).contains("i", "o").doesNotContain("b", "c", "d", "e", "f", "g");
    }
}
