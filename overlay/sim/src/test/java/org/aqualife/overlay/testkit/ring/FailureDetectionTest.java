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
    private static int neighbourChanges(LetteredRing ring, String names) {
        return names.chars()
                .map(name -> ring.seenBy((char) name).neighbours.size())
                .sum();
    }

    @Test
    void aKilledProcessIsOutOfTheRingWithoutATimeOut() {
        Seeds.each(30, seed -> {
            LetteredRing ring = new LetteredRing(seed, seed % 2 == 0 ? "bcd" : "abcde");
            ring.weather.setLocalJitter(8);
            PeerId killed = ring.at('c').contact().id();

            ring.at('c').kill();

            ring.awaitPerfectRing(200);
            assertThat(ring.seenBy('b').lost).contains(killed);
        });
    }

    @Test
    void aSilentHostIsOutOfTheRingAfterOneTimeOut() {
        LetteredRing ring = new LetteredRing("abcde");

        ring.at('c').powerOff();

        assertThat(ring.awaitPerfectRing(Timing.MIN_SILENCE + 100)).isGreaterThan(1_000);
    }

    @Test
    void aRollCallReachesEvenAPeerWhoseOwnCallsHaveNotGotOut() {
        LetteredRing ring = new LetteredRing("abcdef");
        ring.weather.drop(sent -> sent.from() == ring.at('f') && sent.message() instanceof RingMessage.Heartbeat);
        RingMessage.Heartbeat calls = new RingMessage.Heartbeat(true, false, List.of(), List.of(1, 2, 3, 4));
        ring.at('f')
                .drive(peer -> peer.receive(ring.simulation.now(), ring.at('e').contact(), calls));
        int before = ring.seenBy('f').rollCalls;

        ring.at('c').kill();
        ring.simulation.run(200);

        assertThat(ring.seenBy('f').rollCalls).isGreaterThan(before);
    }

    @Test
    void aPeerThatWasOnlyOutOfReachComesBackWithoutARollCall() {
        LetteredRing ring = new LetteredRing("abcdef");
        int before = ring.seenBy('f').rollCalls;
        ring.cut('b', "c");
        ring.simulation.runUntil(
                10_000, "b has given c up", () -> ring.successorOf('b').equals("d"));

        ring.weather.clear();
        ring.awaitPerfectRing(20_000);
        ring.simulation.run(10_000);

        assertThat(ring.seenBy('f').rollCalls).isEqualTo(before);
    }

    /** Linux holds an acknowledgement back for 40 ms. */
    @Test
    void ofTwoNeighboursOneAnswersTheOthersHeartbeatInTimeToCarryItsAcknowledgement() {
        Seeds.each(5, seed -> {
            LetteredRing ring = new LetteredRing(seed, "abc");
            List<Sent> trace = ring.simulation.recordMessages();

            ring.simulation.run(10_000);

            List<Sent> there = trace.stream()
                    .filter(ring.sent('a', RingMessage.Heartbeat.class, 'b'))
                    .toList();
            List<Sent> back = trace.stream()
                    .filter(ring.sent('b', RingMessage.Heartbeat.class, 'a'))
                    .toList();
            assertThat(there).hasSize(20);
            assertThat(there.subList(1, 19))
                    .allMatch(one -> back.stream().anyMatch(other -> Math.abs(one.time() - other.time()) < 10));
        });
    }

    @Test
    void aGoodbyeSavesTheNeighboursFromAskingAround() {
        LetteredRing ring = new LetteredRing("abcde");
        List<Sent> trace = ring.simulation.recordMessages();

        ring.at('c').leave();
        ring.simulation.run(1);

        ring.awaitPerfectRing(60);
        assertThat(LetteredRing.lines(trace, LivenessMessage.Probe.class)).isEmpty();
    }

    @Test
    void aLostGoodbyeDoesNoHarm() {
        LetteredRing ring = new LetteredRing("abcde");
        ring.weather.drop(sent -> sent.message() instanceof LivenessMessage.Goodbye);

        ring.at('c').leave();
        ring.simulation.run(1);

        ring.awaitPerfectRing(100);
    }

    @Test
    void aOneSecondPauseChangesNoNeighbour() {
        LetteredRing ring = new LetteredRing("abcde");
        int before = neighbourChanges(ring, "abcde");

        for (int pause = 0; pause < 20; pause++) {
            ring.at('c').pause(1_000);
            ring.simulation.run(60_017);
        }

        assertThat(neighbourChanges(ring, "abcde")).isEqualTo(before);
    }

    @Test
    void tenMinutesOfFivePercentPacketLossChangeNoNeighbour() {
        Seeds.each(3, seed -> {
            LetteredRing ring = new LetteredRing(seed, "abcde");
            int before = neighbourChanges(ring, "abcde");

            ring.weather.setPacketLoss(0.05);
            ring.simulation.run(600_000);

            assertThat(neighbourChanges(ring, "abcde")).isEqualTo(before);
        });
    }

    @Test
    void aLinkThatWaitsTooLongToRetransmitIsReplacedBeforeANeighbourChanges() {
        for (String link : List.of("bc", "cb")) {
            LetteredRing ring = new LetteredRing("abcde");
            int before = neighbourChanges(ring, "abcde");
            Predicate<Sent> heartbeat = ring.sent(link.charAt(0), RingMessage.Heartbeat.class, link.charAt(1));

            // One heartbeat is lost so often that it, and all behind it, waits for over a minute.
            AtomicBoolean struck = new AtomicBoolean();
            ring.simulation.tap(
                    sent -> ring.weather.setPacketLoss(heartbeat.test(sent) && !struck.getAndSet(true) ? 1 : 0));
            ring.simulation.runUntil(1_000, "the heartbeat is sent", struck::get);
            ring.simulation.run(10_000);

            assertThat(neighbourChanges(ring, "abcde")).as(link).isEqualTo(before);
        }
    }

    @Test
    void aPeerThatWasPausedSuspectsNobodyOnWaking() {
        LetteredRing ring = new LetteredRing("abcde");

        ring.at('c').pause(20_000);
        ring.simulation.run(19_000);
        assertThat(ring.successorOf('b')).isEqualTo("d");
        ring.simulation.run(1_000);
        ring.awaitPerfectRing(1_000);
        ring.simulation.run(5_000);

        assertThat(ring.seenBy('c').lost).isEmpty();
    }

    @Test
    void aPeerThatHasBeenSlowLatelyIsGivenLonger() {
        LetteredRing ring = new LetteredRing("abcde");
        int before = neighbourChanges(ring, "abcde");

        for (long pause : new long[] {1_000, 1_500, 2_000}) {
            ring.at('c').pause(pause);
            ring.simulation.run(pause + 500);
        }

        assertThat(neighbourChanges(ring, "abcde")).isEqualTo(before);
    }

    @Test
    void aOneWayLinkEvictsNobody() {
        LetteredRing ring = new LetteredRing("abcde");
        LookupConsistency.demand(ring.simulation);

        ring.weather.block(ring.at('c'), ring.at('d'));
        ring.simulation.run(30_000);

        "abcde"
                .chars()
                .forEach(name -> assertThat(ring.seenBy((char) name).lost).isEmpty());
        assertThat(ring.lookUp('a', 'c')).contains("c");
    }

    @Test
    void aPeerThatWasWronglyEvictedAcrossABrokenLinkGetsItsRangeBack() {
        LetteredRing ring = new LetteredRing("abcdef");
        ring.cut('a', "b");
        ring.simulation.run(8_000);

        ring.at('a').pause(3_000);
        ring.simulation.run(10_000);

        assertThat(ring.seenBy('b').lost).contains(ring.at('a').contact().id());
        assertThat(ring.predecessorOf('b')).isEqualTo("a");
    }

    @Test
    void aCableThatIsOutForASecondChangesNoNeighbourEvenWhenNoWitnessHasALinkOpen() {
        Seeds.each(10, seed -> {
            LetteredRing ring = new LetteredRing(seed, "abcde");
            ring.simulation.run(40_000 + 37 * seed);
            int before = neighbourChanges(ring, "abcde");

            ring.weather.unplug(ring.at('c'));
            ring.simulation.run(1_000);
            ring.weather.reconnect();
            ring.simulation.run(8_000);

            assertThat(neighbourChanges(ring, "abcde")).isEqualTo(before);
        });
    }

    @Test
    void aRestartedPeerTakesItsOldPlaceWhileItsFormerSelfIsStillInTheRing() {
        Seeds.each(10, seed -> {
            LetteredRing ring = new LetteredRing(seed, "abcde");

            ring.at('c').powerOff();
            ring.at('c').start();

            ring.awaitPerfectRing(1_500);
            assertThat(ring.successorOf('b')).isEqualTo("c");
        });
    }

    @Test
    void aLinkThatIsStalledInOneDirectionIsReplacedThoughTheOtherWorks() {
        LetteredRing ring = new LetteredRing("abdef");
        Runnable stopDropping = ring.weather.drop(ring.sent('b', RingMessage.JoinAck.class, 'd'));
        ring.joinInTurn("c");
        assertThat(LetteredRing.names(ring.at('d').view().followers())).isEqualTo("b");

        // One heartbeat is lost so often that it, and all behind it, waits for over a minute.
        AtomicBoolean struck = new AtomicBoolean();
        ring.simulation.tap(sent -> ring.weather.setPacketLoss(
                ring.sent('d', RingMessage.Heartbeat.class, 'b').test(sent) && !struck.getAndSet(true) ? 1 : 0));
        ring.simulation.runUntil(1_000, "the heartbeat is sent", struck::get);
        stopDropping.run();

        ring.awaitPerfectRing(5_000);
    }
}
