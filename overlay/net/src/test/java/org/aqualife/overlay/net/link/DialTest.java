package org.aqualife.overlay.net.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.net.adapter.Adapter;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.link.Dial.Verdict;
import org.aqualife.overlay.net.link.DialHistory.PeerHistory;
import org.junit.jupiter.api.Test;

/** The weighing of evidence alone: nothing here opens a socket. */
class DialTest {
    private static final String OWN = "198.51.100.1";
    private static final String DECOY = "203.0.113.1";
    private static final String FAR = "198.51.100.2";
    private static final String VPN = "2001:db8::2";

    private final Adapters adapters = new Adapters(
            List.of(
                    new Adapter("eth0", 2, false, List.of(ip(OWN)), List.of(), List.of()),
                    new Adapter("docker0", 3, false, List.of(ip(DECOY)), List.of(), List.of())),
            null);
    private final Dial dial = Dial.to(0, new PeerId(2, 2));

    private static InetAddress ip(String literal) {
        return IpLiteral.parse(literal).orElseThrow();
    }

    private static Contact contact(String... hosts) {
        List<Address> addresses =
                Arrays.stream(hosts).map(host -> new Address(host, 1)).toList();
        return new Contact(new PeerId(2, 2), new Key(0, 0), "b", addresses);
    }

    private List<DialAttempt> race(String... hosts) {
        dial.race(contact(hosts), adapters);
        dial.attempts.forEach(attempt -> attempt.begin(0));
        return dial.attempts;
    }

    @Test
    void aRefusalAtADecoyAddressSaysNothingOfAPeerOnAnotherHost() {
        race(DECOY, FAR).get(0).ended(0, Pipe.End.REFUSED);

        assertThat(dial.verdict(100, adapters, linkedAt(DECOY))).isEqualTo(Verdict.PENDING);
        assertThat(dial.verdict(LinkLimits.DIAL_TIME, adapters, linkedAt(DECOY)))
                .isEqualTo(Verdict.UNANSWERED);
    }

    @Test
    void refusalsAtThisHostsAddressesCountForAPeerThatHasNoOthers() {
        race(OWN, DECOY).forEach(attempt -> attempt.ended(0, Pipe.End.REFUSED));

        assertThat(dial.verdict(0, adapters, PeerHistory.NONE)).isEqualTo(Verdict.REFUSED);
    }

    @Test
    void anOverloadedHostGivesADialLongerBeforeItSeeksADetourOrGivesUp() {
        race(FAR);
        dial.seekDetour(contact(FAR));

        dial.allow(10);
        dial.allow(1);

        assertThat(dial.takeStalled(10 * Timing.STALLED_DIAL - 1)).isNull();
        assertThat(dial.takeStalled(10 * Timing.STALLED_DIAL)).isEqualTo(contact(FAR));
        assertThat(dial.verdict(10 * LinkLimits.DIAL_TIME - 1, adapters, PeerHistory.NONE))
                .isEqualTo(Verdict.PENDING);
        assertThat(dial.verdict(10 * LinkLimits.DIAL_TIME, adapters, PeerHistory.NONE))
                .isEqualTo(Verdict.UNANSWERED);
    }

    @Test
    void aDialWithNothingUnderWayGetsNoLongerOnAnOverloadedHost() {
        race(FAR).get(0).ended(0, Pipe.End.UNREACHABLE);

        dial.allow(10);

        assertThat(dial.verdict(LinkLimits.DIAL_TIME, adapters, PeerHistory.NONE))
                .isEqualTo(Verdict.UNANSWERED);
    }

    @Test
    void oneRefusalAndOneSilenceAreNoProof() {
        race(FAR, VPN).get(0).ended(0, Pipe.End.REFUSED);

        assertThat(dial.verdict(LinkLimits.DIAL_TIME, adapters, PeerHistory.NONE))
                .isEqualTo(Verdict.UNANSWERED);
    }

    @Test
    void aRefusalWhereThePeerLastAnsweredDoesNotWaitLongForSilentAddresses() {
        race(FAR, VPN).get(0).ended(0, Pipe.End.REFUSED);

        assertThat(dial.verdict(0, adapters, linkedAt(FAR))).isEqualTo(Verdict.PENDING);
        assertThat(dial.verdict(LinkLimits.OTHER_ADDRESS_GRACE, adapters, linkedAt(FAR)))
                .isEqualTo(Verdict.REFUSED);
    }

    @Test
    void aHandshakeUnderWayElsewhereIsWaitedFor() {
        List<DialAttempt> attempts = race(FAR, VPN);
        attempts.get(0).ended(0, Pipe.End.REFUSED);
        attempts.get(1).answered();

        assertThat(dial.verdict(1_000, adapters, linkedAt(FAR))).isEqualTo(Verdict.PENDING);
    }

    @Test
    void aConnectionThatBreaksInTheHandshakeIsTriedAgain() {
        DialAttempt attempt = race(FAR).get(0);

        attempt.ended(0, Pipe.End.BROKEN);

        assertThat(dial.verdict(0, adapters, PeerHistory.NONE)).isEqualTo(Verdict.PENDING);
        assertThat(attempt.begin(0)).isFalse();
        assertThat(attempt.begin(LinkLimits.RETRY_PAUSE)).isTrue();
    }

    @Test
    void loopbackAndHostNamesInTheContactOfAnotherHostAreNotDialled() {
        assertThat(race("127.0.0.1", "name.invalid", "0.0.0.0", FAR))
                .map(attempt -> attempt.target.getAddress())
                .containsExactly(ip(FAR));
    }

    @Test
    void aDialWhoseQueueOverflowsFails() {
        race(FAR);
        OutgoingMessage half = new OutgoingMessage(contact(), Bytes.of(new byte[LinkLimits.QUEUE_BYTES / 2]));

        dial.enqueue(half, LinkLimits.ALL_QUEUES_BYTES);
        assertThat(dial.verdict(0, adapters, PeerHistory.NONE)).isEqualTo(Verdict.PENDING);
        dial.enqueue(half, LinkLimits.ALL_QUEUES_BYTES);

        assertThat(dial.verdict(0, adapters, PeerHistory.NONE)).isEqualTo(Verdict.UNANSWERED);
    }

    @Test
    void aDialMayNotHoldMuchWhileOthersHoldAllThereIsRoomFor() {
        race(FAR);
        OutgoingMessage modest = new OutgoingMessage(contact(), Bytes.of(new byte[LinkLimits.FAIR_QUEUE_BYTES / 2]));

        dial.enqueue(modest, 0);
        assertThat(dial.verdict(0, adapters, PeerHistory.NONE)).isEqualTo(Verdict.PENDING);

        dial.enqueue(modest, 0);
        assertThat(dial.verdict(0, adapters, PeerHistory.NONE)).isEqualTo(Verdict.UNANSWERED);
    }

    @Test
    void aRefusalForAPeerOfAnotherSubnetIsBelievedAtOnceOnlyWhereThePeerHasAnsweredBefore() {
        dial.beyondSubnet();
        race(FAR).get(0).ended(0, Pipe.End.REFUSED);

        assertThat(dial.verdict(0, adapters, linkedAt(FAR))).isEqualTo(Verdict.REFUSED);
        assertThat(dial.verdict(0, adapters, PeerHistory.NONE)).isEqualTo(Verdict.PENDING);
        assertThat(dial.verdict(LinkLimits.DIAL_TIME, adapters, PeerHistory.NONE))
                .isEqualTo(Verdict.REFUSED);
    }

    @Test
    void aFirewallThatHasRefusedForALivePeerIsNotBelievedAgain() {
        race(FAR).get(0).ended(0, Pipe.End.REFUSED);

        assertThat(dial.verdict(0, adapters, new PeerHistory(ip(FAR), false, true)))
                .isEqualTo(Verdict.PENDING);
    }

    @Test
    void aStallIsReportedOnceAndNotWhileSomebodyAnswers() {
        DialAttempt attempt = race(FAR).get(0);
        dial.seekDetour(contact(FAR));
        assertThat(dial.takeStalled(Timing.STALLED_DIAL - 1)).isNull();

        attempt.answered();
        assertThat(dial.takeStalled(Timing.STALLED_DIAL)).isNull();

        attempt.ended(Timing.STALLED_DIAL, Pipe.End.UNREACHABLE);
        assertThat(dial.takeStalled(Timing.STALLED_DIAL)).isEqualTo(contact(FAR));
        dial.seekDetour(contact(FAR));
        assertThat(dial.takeStalled(Timing.STALLED_DIAL)).isNull();
    }

    private static PeerHistory linkedAt(String host) {
        return new PeerHistory(ip(host), false, false);
    }
}
