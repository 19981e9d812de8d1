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
    private static void silenceDiscovery(Stage stage) {
        stage.weather.setBroadcastFiltered(true);
        stage.weather.drop(sent -> sent.message() instanceof DiscoveryMessage);
    }

    @Test
    void hole1NewSuccessorsAreAcceptedInAnyOrder() {
        Stage stage = new Stage("aptu");
        Runnable release = stage.weather.hold(stage.sent('s', NewSuccessor.class, 'p'));
        stage.start("s");
        stage.simulation.runUntil(
                200, "s has joined", () -> stage.successorOf('s').equals("t"));
        stage.start("q");

        // The paper's p would wait to hear of s first.
        stage.simulation.runUntil(
                200, "p follows q", () -> stage.successorOf('p').equals("q"));
        release.run();
        stage.awaitPerfectRing(100);
    }

    @Test
    void hole1ANewSuccessorThatOvertakesTheJoinOkIsKept() {
        Stage stage = new Stage("aptu");
        Runnable release = stage.weather.hold(stage.sent('t', JoinOk.class, 'q'));
        List<Sent> trace = stage.simulation.recordMessages();
        stage.start("q");
        stage.simulation.runUntil(
                200, "t has taken q", () -> stage.predecessorOf('t').equals("q"));
        stage.start("s");
        stage.simulation.run(200);
        assertThat(Stage.lines(trace, NewSuccessor.class)).contains("s NewSuccessor q");

        release.run();
        stage.simulation.run(1);

        assertThat(stage.successorOf('q')).isEqualTo("s");
    }

    @Test
    void hole2SurvivorsDoNotWaitForEachOtherWhenEverySecondPeerCrashes() {
        Stage stage = new Stage("abcdefghijkl");
        silenceDiscovery(stage);

        stage.each("bdfhjl", Machine::kill);

        stage.awaitPerfectRing(500);
    }

    @Test
    void hole2TheSurvivorOfARingOfTwoIsARingOfOneThatOthersCanJoin() {
        Stage stage = new Stage("ab");

        stage.at('b').kill();
        stage.awaitPerfectRing(100);
        stage.start("c");

        stage.awaitPerfectRing(500);
    }

    @Test
    void hole3JoinsAtBothEndsOfTheKeySpaceFindTheirPlace() {
        Stage stage = new Stage("klm");
        LookupConsistency.demand(stage.simulation);

        stage.joinInTurn("zayb");

        stage.awaitPerfectRing(100);
        assertThat(Stage.names(stage.at('m').view().successors())).isEqualTo("yzabkl");
    }

    @Test
    void hole3AJoinThatIsRepeatedAfterALostAnswerSucceeds() {
        Stage stage = new Stage("apru");
        LookupConsistency.demand(stage.simulation);
        List<Sent> trace = stage.simulation.recordMessages();
        Runnable mend = stage.weather.drop(stage.sent('r', JoinOk.class, 'q'));
        stage.start("q");
        stage.simulation.run(200);

        mend.run();
        stage.awaitPerfectRing(1_000);

        assertThat(Stage.lines(trace, Join.class, JoinOk.class))
                .containsExactly("q Join r", "r JoinOk q", "q Join r", "r JoinOk q");
    }

    @Test
    void hole4SuccessorListsGrowFromNothingAndAreRefilledAfterARecovery() {
        Stage stage = new Stage("a");
        stage.joinInTurn("bcdefghijk");
        assertThat(Stage.names(stage.at('a').view().successors())).isEqualTo("bcdefghi");

        stage.at('e').kill();
        stage.simulation.run(200);

        assertThat(Stage.names(stage.at('a').view().successors())).isEqualTo("bcdfghij");
    }

    @Test
    void hole5TheSuccessorOfACrashedTailTakesOverItsRange() {
        Stage stage = new Stage("aptu");
        stage.cut('p', "qr");
        stage.joinInTurn("qr");
        LookupConsistency.demand(stage.simulation);

        stage.at('q').powerOff();

        stage.simulation.runUntil(
                6_000, "r's range begins at p", () -> stage.predecessorOf('r').equals("p"));
    }

    @Test
    void hole6APeerWhoseWholeSuccessorListDiesFindsTheOpenEnd() {
        Stage stage = new Stage("ABCDEFGHIJKLMNOPQRSTabcdefghijklmnopqrst");
        silenceDiscovery(stage);

        stage.each("cdefghijklmnop", Machine::powerOff);

        stage.awaitPerfectRing(8_000);
    }

    @Test
    void hole6AJoinerThatCannotReachItsSuccessorTakesAnotherSeat() {
        Seeds.each(10, seed -> {
            Stage stage = new Stage(seed, "aprz");
            LookupConsistency.demand(stage.simulation);
            stage.cut('q', "r");

            stage.joinInTurn("q");

            assertThat(stage.successorOf('q')).isIn("a", "p", "z");
            assertThat(stage.at('q').contact().sharesSubnetWith(stage.at('a').contact()))
                    .isTrue();
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hole6APartitionHealsAfterAnHourWithOrWithoutBroadcast(boolean broadcast) {
        Stage stage = new Stage("abcdef");
        List<Machine> island = List.of(stage.at('b'), stage.at('d'), stage.at('e'));
        stage.weather.partition(island);
        stage.simulation.run(3_600_000);
        assertThat(PerfectRing.flaw(island)).isEmpty();
        assertThat(PerfectRing.flaw(List.of(stage.at('a'), stage.at('c'), stage.at('f'))))
                .isEmpty();

        stage.weather.clear();
        stage.weather.setBroadcastFiltered(!broadcast);

        stage.awaitPerfectRing(broadcast ? 2_500 : 10_000);
    }

    @Test
    void hole7ABranchWhoseRootCrashesIsNotSkippedWhileItIsAlive() {
        Stage stage = new Stage("abptu");
        stage.cut('p', "qr");
        stage.joinInTurn("qr");
        LookupConsistency.demand(stage.simulation);
        stage.weather.drop(stage.sent('r', Fix.class, 'u'));

        stage.at('t').powerOff();
        stage.simulation.run(10_000);

        assertThat(stage.predecessorOf('u')).isEqualTo("r");
    }

    @Test
    void aRingThatWindsRoundTheKeysTwiceIsUnwound() {
        Stage stage = new Stage("abcde");
        stage.weather.setBroadcastFiltered(true);
        // Isolated, each peer becomes a ring of one; offers by hand then wire them as a, c, e, b, d.
        stage.each("abcde", Machine::kill);
        stage.start("abcde");
        stage.weather.drop(sent -> sent.message() instanceof DiscoveryMessage);
        List<Machine> order = PerfectRing.inRingOrder(stage.simulation.running());
        for (int index = 0; index < order.size(); index++) {
            Contact successor = order.get((index + 2) % order.size()).contact();
            order.get(index)
                    .drive(peer -> peer.receive(stage.simulation.now(), successor, new NewSuccessor(List.of())));
        }
        stage.simulation.run(500);
        assertThat(order.get(0).view().neighbours())
                .isEqualTo(new Neighbours(order.get(3).contact(), order.get(2).contact()));

        stage.simulation.run(3_000);

        for (int index = 0; index < order.size(); index++) {
            assertThat(order.get(index).view().neighbours().right())
                    .isEqualTo(order.get((index + 1) % 5).contact());
        }
    }
}
