package org.aqualife.overlay.testkit.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.discovery.DiscoveryMessage;
import org.aqualife.overlay.ring.RingMessage.Fix;
import org.aqualife.overlay.ring.RingMessage.Join;
import org.aqualife.overlay.ring.RingMessage.JoinOk;
import org.aqualife.overlay.ring.RingMessage.NewSuccessor;
import org.aqualife.overlay.testkit.check.LookupConsistency;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Sent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a literal reading of the relaxed ring's pseudo-code goes wrong. The numbers are those of docs/ring.md. */
class PseudoCodeHolesTest {
    /** Leaves the ring's own messages as the only way in which a test can pass. */
    private static void silenceDiscovery(LetteredRing ring) {
        ring.weather.setBroadcastFiltered(true);
        ring.weather.drop(sent -> sent.message() instanceof DiscoveryMessage);
    }

    @Test
    void hole1NewSuccessorsAreAcceptedInAnyOrder() {
        LetteredRing ring = new LetteredRing("aptu");
        Runnable release = ring.weather.hold(ring.sent('s', NewSuccessor.class, 'p'));
        ring.start("s");
        ring.simulation.runUntil(
                200, "s has joined", () -> ring.successorOf('s').equals("t"));
        ring.start("q");

        // The paper's p would wait to hear of s first.
        ring.simulation.runUntil(200, "p follows q", () -> ring.successorOf('p').equals("q"));
        release.run();
        ring.awaitPerfectRing(100);
    }

    @Test
    void hole1ANewSuccessorThatOvertakesTheJoinOkIsKept() {
        LetteredRing ring = new LetteredRing("aptu");
        Runnable release = ring.weather.hold(ring.sent('t', JoinOk.class, 'q'));
        List<Sent> trace = ring.simulation.recordMessages();
        ring.start("q");
        ring.simulation.runUntil(
                200, "t has taken q", () -> ring.predecessorOf('t').equals("q"));
        ring.start("s");
        ring.simulation.run(200);
        assertThat(LetteredRing.lines(trace, NewSuccessor.class)).contains("s NewSuccessor q");

        release.run();
        ring.simulation.run(1);

        assertThat(ring.successorOf('q')).isEqualTo("s");
    }

    @Test
    void hole2SurvivorsDoNotWaitForEachOtherWhenEverySecondPeerCrashes() {
        LetteredRing ring = new LetteredRing("abcdefghijkl");
        silenceDiscovery(ring);

        ring.each("bdfhjl", Machine::kill);

        ring.awaitPerfectRing(500);
    }

    @Test
    void hole2TheSurvivorOfARingOfTwoIsARingOfOneThatOthersCanJoin() {
        LetteredRing ring = new LetteredRing("ab");

        ring.at('b').kill();
        ring.awaitPerfectRing(100);
        ring.start("c");

        ring.awaitPerfectRing(500);
    }

    @Test
    void hole3JoinsAtBothEndsOfTheKeySpaceFindTheirPlace() {
        LetteredRing ring = new LetteredRing("klm");
        LookupConsistency.demand(ring.simulation);

        ring.joinInTurn("zayb");

        ring.awaitPerfectRing(100);
        assertThat(LetteredRing.names(ring.at('m').view().successors())).isEqualTo("yzabkl");
    }

    @Test
    void hole3AJoinThatIsRepeatedAfterALostAnswerSucceeds() {
        LetteredRing ring = new LetteredRing("apru");
        LookupConsistency.demand(ring.simulation);
        List<Sent> trace = ring.simulation.recordMessages();
        Runnable mend = ring.weather.drop(ring.sent('r', JoinOk.class, 'q'));
        ring.start("q");
        ring.simulation.run(200);

        mend.run();
        ring.awaitPerfectRing(1_000);

        assertThat(LetteredRing.lines(trace, Join.class, JoinOk.class))
                .containsExactly("q Join r", "r JoinOk q", "q Join r", "r JoinOk q");
    }

    @Test
    void hole4SuccessorListsGrowFromNothingAndAreRefilledAfterARecovery() {
        LetteredRing ring = new LetteredRing("a");
        ring.joinInTurn("bcdefghijk");
        assertThat(LetteredRing.names(ring.at('a').view().successors())).isEqualTo("bcdefghi");

        ring.at('e').kill();
        ring.simulation.run(200);

        assertThat(LetteredRing.names(ring.at('a').view().successors())).isEqualTo("bcdfghij");
    }

    @Test
    void hole5TheSuccessorOfACrashedTailTakesOverItsRange() {
        LetteredRing ring = new LetteredRing("aptu");
        ring.cut('p', "qr");
        ring.joinInTurn("qr");
        LookupConsistency.demand(ring.simulation);

        ring.at('q').powerOff();

        ring.simulation.runUntil(
                6_000, "r's range begins at p", () -> ring.predecessorOf('r').equals("p"));
    }

    @Test
    void hole6APeerWhoseWholeSuccessorListDiesFindsTheOpenEnd() {
        LetteredRing ring = new LetteredRing("ABCDEFGHIJKLMNOPQRSTabcdefghijklmnopqrst");
        silenceDiscovery(ring);

        ring.each("cdefghijklmnop", Machine::powerOff);

        ring.awaitPerfectRing(8_000);
    }

    @Test
    void hole6AJoinerThatCannotReachItsSuccessorTakesAnotherSeat() {
        Seeds.each(10, seed -> {
            LetteredRing ring = new LetteredRing(seed, "aprz");
            LookupConsistency.demand(ring.simulation);
            ring.cut('q', "r");

            ring.joinInTurn("q");

            assertThat(ring.successorOf('q')).isIn("a", "p", "z");
            assertThat(ring.at('q').contact().sharesSubnetWith(ring.at('a').contact()))
                    .isTrue();
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hole6APartitionHealsAfterAnHourWithOrWithoutBroadcast(boolean broadcast) {
        LetteredRing ring = new LetteredRing("abcdef");
        List<Machine> island = List.of(ring.at('b'), ring.at('d'), ring.at('e'));
        ring.weather.partition(island);
        ring.simulation.run(3_600_000);
        assertThat(PerfectRing.flaw(island)).isEmpty();
        assertThat(PerfectRing.flaw(List.of(ring.at('a'), ring.at('c'), ring.at('f'))))
                .isEmpty();

        ring.weather.clear();
        ring.weather.setBroadcastFiltered(!broadcast);

        ring.awaitPerfectRing(broadcast ? 2_500 : 10_000);
    }

    @Test
    void hole7ABranchWhoseRootCrashesIsNotSkippedWhileItIsAlive() {
        LetteredRing ring = new LetteredRing("abptu");
        ring.cut('p', "qr");
        ring.joinInTurn("qr");
        LookupConsistency.demand(ring.simulation);
        ring.weather.drop(ring.sent('r', Fix.class, 'u'));

        ring.at('t').powerOff();
        ring.simulation.run(10_000);

        assertThat(ring.predecessorOf('u')).isEqualTo("r");
    }

    @Test
    void aRingThatWindsRoundTheKeysTwiceIsUnwound() {
        LetteredRing ring = new LetteredRing("abcde");
        ring.weather.setBroadcastFiltered(true);
        // Isolated, each peer becomes a ring of one; offers by hand then wire them as a, c, e, b, d.
        ring.each("abcde", Machine::kill);
        ring.start("abcde");
        ring.weather.drop(sent -> sent.message() instanceof DiscoveryMessage);
        List<Machine> order = PerfectRing.inRingOrder(ring.simulation.running());
        for (int index = 0; index < order.size(); index++) {
            Contact successor = order.get((index + 2) % order.size()).contact();
            order.get(index).drive(peer -> peer.receive(ring.simulation.now(), successor, new NewSuccessor(List.of())));
        }
        ring.simulation.run(500);
        assertThat(order.get(0).view().neighbours())
                .isEqualTo(new Neighbours(order.get(3).contact(), order.get(2).contact()));

        ring.simulation.run(3_000);

        for (int index = 0; index < order.size(); index++) {
            assertThat(order.get(index).view().neighbours().right())
                    .isEqualTo(order.get((index + 1) % 5).contact());
        }
    }
}
