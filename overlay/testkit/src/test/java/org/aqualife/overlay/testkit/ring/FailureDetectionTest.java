package org.aqualife.overlay.testkit.ring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.liveness.LivenessMessage;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.ring.RingMessage;
import org.aqualife.overlay.testkit.check.LookupConsistency;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Sent;
import org.junit.jupiter.api.Test;

class FailureDetectionTest {
    private static int neighbourChanges(Stage stage, String names) {
        return names.chars()
                .map(name -> stage.seenBy((char) name).neighbours.size())
                .sum();
    }

    @Test
    void aKilledProcessIsOutOfTheRingWithoutATimeOut() {
        Seeds.each(30, seed -> {
            Stage stage = new Stage(seed, seed % 2 == 0 ? "bcd" : "abcde");
            stage.weather.setLocalJitter(8);
            PeerId killed = stage.at('c').contact().id();

            stage.at('c').kill();

            stage.awaitPerfectRing(200);
            assertThat(stage.seenBy('b').lost).contains(killed);
        });
    }

    @Test
    void aSilentHostIsOutOfTheRingAfterOneTimeOut() {
        Stage stage = new Stage("abcde");

        stage.at('c').powerOff();

        assertThat(stage.awaitPerfectRing(Timing.MIN_SILENCE + 100)).isGreaterThan(1_000);
    }

    @Test
    void aRollCallReachesEvenAPeerWhoseOwnCallsHaveNotGotOut() {
        Stage stage = new Stage("abcdef");
        stage.weather.drop(sent -> sent.from() == stage.at('f') && sent.message() instanceof RingMessage.Heartbeat);
        RingMessage.Heartbeat calls = new RingMessage.Heartbeat(true, false, List.of(), List.of(1, 2, 3, 4));
        stage.at('f')
                .drive(peer ->
                        peer.receive(stage.simulation.now(), stage.at('e').contact(), calls));
        int before = stage.seenBy('f').rollCalls;

        stage.at('c').kill();
        stage.simulation.run(200);

        assertThat(stage.seenBy('f').rollCalls).isGreaterThan(before);
    }

    @Test
    void aPeerThatWasOnlyOutOfReachComesBackWithoutARollCall() {
        Stage stage = new Stage("abcdef");
        int before = stage.seenBy('f').rollCalls;
        stage.cut('b', "c");
        stage.simulation.runUntil(
                10_000, "b has given c up", () -> stage.successorOf('b').equals("d"));

        stage.weather.clear();
        stage.awaitPerfectRing(20_000);
        stage.simulation.run(10_000);

        assertThat(stage.seenBy('f').rollCalls).isEqualTo(before);
    }

    /** Linux holds an acknowledgement back for 40 ms. */
    @Test
    void ofTwoNeighboursOneAnswersTheOthersHeartbeatInTimeToCarryItsAcknowledgement() {
        Seeds.each(5, seed -> {
            Stage stage = new Stage(seed, "abc");
            List<Sent> trace = stage.simulation.recordMessages();

            stage.simulation.run(10_000);

            List<Sent> there = trace.stream()
                    .filter(stage.sent('a', RingMessage.Heartbeat.class, 'b'))
                    .toList();
            List<Sent> back = trace.stream()
                    .filter(stage.sent('b', RingMessage.Heartbeat.class, 'a'))
                    .toList();
            assertThat(there).hasSize(20);
            assertThat(there.subList(1, 19))
                    .allMatch(one -> back.stream().anyMatch(other -> Math.abs(one.time() - other.time()) < 10));
        });
    }

    @Test
    void aGoodbyeSavesTheNeighboursFromAskingAround() {
        Stage stage = new Stage("abcde");
        List<Sent> trace = stage.simulation.recordMessages();

        stage.at('c').leave();
        stage.simulation.run(1);

        stage.awaitPerfectRing(60);
        assertThat(Stage.lines(trace, LivenessMessage.Probe.class)).isEmpty();
    }

    @Test
    void aLostGoodbyeDoesNoHarm() {
        Stage stage = new Stage("abcde");
        stage.weather.drop(sent -> sent.message() instanceof LivenessMessage.Goodbye);

        stage.at('c').leave();
        stage.simulation.run(1);

        stage.awaitPerfectRing(100);
    }

    @Test
    void aOneSecondPauseChangesNoNeighbour() {
        Stage stage = new Stage("abcde");
        int before = neighbourChanges(stage, "abcde");

        for (int pause = 0; pause < 20; pause++) {
            stage.at('c').pause(1_000);
            stage.simulation.run(60_017);
        }

        assertThat(neighbourChanges(stage, "abcde")).isEqualTo(before);
    }

    @Test
    void tenMinutesOfFivePercentPacketLossChangeNoNeighbour() {
        Seeds.each(3, seed -> {
            Stage stage = new Stage(seed, "abcde");
            int before = neighbourChanges(stage, "abcde");

            stage.weather.setPacketLoss(0.05);
            stage.simulation.run(600_000);

            assertThat(neighbourChanges(stage, "abcde")).isEqualTo(before);
        });
    }

    @Test
    void aLinkThatWaitsTooLongToRetransmitIsReplacedBeforeANeighbourChanges() {
        for (String link : List.of("bc", "cb")) {
            Stage stage = new Stage("abcde");
            int before = neighbourChanges(stage, "abcde");
            Predicate<Sent> heartbeat = stage.sent(link.charAt(0), RingMessage.Heartbeat.class, link.charAt(1));

            // One heartbeat is lost so often that it, and all behind it, waits for over a minute.
            AtomicBoolean struck = new AtomicBoolean();
            stage.simulation.tap(
                    sent -> stage.weather.setPacketLoss(heartbeat.test(sent) && !struck.getAndSet(true) ? 1 : 0));
            stage.simulation.runUntil(1_000, "the heartbeat is sent", struck::get);
            stage.simulation.run(10_000);

            assertThat(neighbourChanges(stage, "abcde")).as(link).isEqualTo(before);
        }
    }

    @Test
    void aPeerThatWasPausedSuspectsNobodyOnWaking() {
        Stage stage = new Stage("abcde");

        stage.at('c').pause(20_000);
        stage.simulation.run(19_000);
        assertThat(stage.successorOf('b')).isEqualTo("d");
        stage.simulation.run(1_000);
        stage.awaitPerfectRing(1_000);
        stage.simulation.run(5_000);

        assertThat(stage.seenBy('c').lost).isEmpty();
    }

    @Test
    void aPeerThatHasBeenSlowLatelyIsGivenLonger() {
        Stage stage = new Stage("abcde");
        int before = neighbourChanges(stage, "abcde");

        for (long pause : new long[] {1_000, 1_500, 2_000}) {
            stage.at('c').pause(pause);
            stage.simulation.run(pause + 500);
        }

        assertThat(neighbourChanges(stage, "abcde")).isEqualTo(before);
    }

    @Test
    void aOneWayLinkEvictsNobody() {
        Stage stage = new Stage("abcde");
        LookupConsistency.demand(stage.simulation);

        stage.weather.block(stage.at('c'), stage.at('d'));
        stage.simulation.run(30_000);

        "abcde"
                .chars()
                .forEach(name -> assertThat(stage.seenBy((char) name).lost).isEmpty());
        assertThat(stage.lookUp('a', 'c')).contains("c");
    }

    @Test
    void aPeerThatWasWronglyEvictedAcrossABrokenLinkGetsItsRangeBack() {
        Stage stage = new Stage("abcdef");
        stage.cut('a', "b");
        stage.simulation.run(8_000);

        stage.at('a').pause(3_000);
        stage.simulation.run(10_000);

        assertThat(stage.seenBy('b').lost).contains(stage.at('a').contact().id());
        assertThat(stage.predecessorOf('b')).isEqualTo("a");
    }

    @Test
    void aCableThatIsOutForASecondChangesNoNeighbourEvenWhenNoWitnessHasALinkOpen() {
        Seeds.each(10, seed -> {
            Stage stage = new Stage(seed, "abcde");
            stage.simulation.run(40_000 + 37 * seed);
            int before = neighbourChanges(stage, "abcde");

            stage.weather.unplug(stage.at('c'));
            stage.simulation.run(1_000);
            stage.weather.reconnect();
            stage.simulation.run(8_000);

            assertThat(neighbourChanges(stage, "abcde")).isEqualTo(before);
        });
    }

    @Test
    void aRestartedPeerTakesItsOldPlaceWhileItsFormerSelfIsStillInTheRing() {
        Seeds.each(10, seed -> {
            Stage stage = new Stage(seed, "abcde");

            stage.at('c').powerOff();
            stage.at('c').start();

            stage.awaitPerfectRing(1_500);
            assertThat(stage.successorOf('b')).isEqualTo("c");
        });
    }

    @Test
    void aLinkThatIsStalledInOneDirectionIsReplacedThoughTheOtherWorks() {
        Stage stage = new Stage("abdef");
        Runnable stopDropping = stage.weather.drop(stage.sent('b', RingMessage.JoinAck.class, 'd'));
        stage.joinInTurn("c");
        assertThat(Stage.names(stage.at('d').view().followers())).isEqualTo("b");

        // One heartbeat is lost so often that it, and all behind it, waits for over a minute.
        AtomicBoolean struck = new AtomicBoolean();
        stage.simulation.tap(sent -> stage.weather.setPacketLoss(
                stage.sent('d', RingMessage.Heartbeat.class, 'b').test(sent) && !struck.getAndSet(true) ? 1 : 0));
        stage.simulation.runUntil(1_000, "the heartbeat is sent", struck::get);
        stopDropping.run();

        stage.awaitPerfectRing(5_000);
    }
}
