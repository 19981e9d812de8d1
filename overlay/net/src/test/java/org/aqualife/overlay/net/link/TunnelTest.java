package org.aqualife.overlay.net.link;

import static org.aqualife.overlay.net.link.Bench.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.loop.Timing;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real links on loopback. Two hosts "cannot dial each other" because their contacts name a port that never answers. */
@Timeout(60)
class TunnelTest {
    @RegisterExtension
    final Bench bench = new Bench();

    private ServerSocket mute;
    private Host relay;

    @BeforeEach
    void startRelay() throws IOException {
        mute = new ServerSocket(0, 100, InetAddress.getLoopbackAddress());
        relay = bench.host("relay", 9);
    }

    @AfterEach
    void closeMutePort() throws IOException {
        mute.close();
    }

    private Host hidden(String name, long identity) throws IOException {
        Host host = bench.host(name, identity);
        host.contact = host.at(new Address(host.address.host(), mute.getLocalPort()));
        bench.run(() -> host.send(relay.contact, "here"));
        await().until(() -> relay.events.contains(name + ": here"));
        bench.run(() -> relay.send(host.contact, "welcome"));
        expect(host, "relay: welcome");
        host.events.clear();
        return host;
    }

    private void tunnel(Host from, Contact to) {
        from.links.relay(from.contact, to, relay.contact.id());
    }

    private Contact relayOf(Host host, Host far) {
        CompletableFuture<List<LinkView>> views = new CompletableFuture<>();
        bench.run(() -> host.links.measure(views::complete));
        return views.join().stream()
                .filter(link -> link.peer().equals(far.contact.id()))
                .findFirst()
                .orElseThrow()
                .via();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 3})
    void whatWaitsForAStalledDialGoesThroughTheRelayAndSoDoesTheAnswer(long callersIdentity) throws IOException {
        Host a = hidden("a", callersIdentity);
        Host b = hidden("b", 2);
        bench.run(() -> a.links.send(a.contact, b.contact, Host.text("there"), true));
        bench.skip(Timing.STALLED_DIAL);
        expect(a, "stalled 2");

        bench.run(() -> tunnel(a, b.contact));
        expect(b, "a: there");
        bench.run(() -> b.send(a.contact, ("%-" + Overlay.MAX_PAYLOAD + "s").formatted("back")));

        expect(a, "stalled 2", "b: back");
        assertThat(relayOf(a, b)).isEqualTo(relay.contact);
        assertThat(relay.events).containsExactly("a: here", "b: here");
    }

    @RepeatedTest(5)
    void whenBothOpenATunnelAtOnceOneSurvives() throws IOException {
        Host a = hidden("a", 1);
        Host b = hidden("b", 2);

        bench.run(() -> {
            a.send(b.contact, "1");
            b.send(a.contact, "2");
            tunnel(a, b.contact);
            tunnel(b, a.contact);
        });

        expect(b, "a: 1");
        expect(a, "b: 2");
    }

    @Test
    void theRelayCannotReadWhatItCarries() throws Exception {
        Host a = bench.host("a", 1);
        Host b = bench.host("b", 2);
        try (RawPeer fromA = new RawPeer(bench, 9, a).linked();
                RawPeer fromB = new RawPeer(bench, 9, b).linked()) {
            bench.run(() -> {
                a.send(b.at(new Address(b.address.host(), mute.getLocalPort())), "a secret of two");
                a.links.relay(a.contact, b.at(), fromA.contact.id());
            });
            StringBuilder seen = new StringBuilder();

            // A hello each way; then the adoption, the contact and the message.
            for (boolean fromFirst : List.of(true, false, true, true, true)) {
                TunnelPacket packet =
                        TunnelPacket.in((fromFirst ? fromA : fromB).read()).orElseThrow();
                seen.append(new String(packet.payload().toArray(), StandardCharsets.ISO_8859_1));
                (fromFirst ? fromB : fromA)
                        .write(new TunnelPacket(
                                        (fromFirst ? a : b).contact.id(),
                                        packet.tunnel(),
                                        packet.step(),
                                        packet.payload())
                                .as(Frame.RELAYED));
            }

            expect(b, "a: a secret of two");
            assertThat(seen).doesNotContain("secret");
        }
    }

    @RepeatedTest(6)
    void aDirectLinkTakesOverWithoutLosingOrReorderingAMessage(RepetitionInfo repetition) throws IOException {
        Host a = hidden("a", 1 + 2 * (repetition.getCurrentRepetition() % 2));
        Host b = hidden("b", 2);
        bench.run(() -> {
            a.send(b.contact, "first");
            tunnel(a, b.contact);
        });
        expect(b, "a: first");
        b.events.clear();
        b.contact = b.at(b.address);
        bench.run(() -> b.send(a.contact, "moved"));
        expect(a, "b: moved");
        a.events.clear();
        AtomicBoolean direct = new AtomicBoolean();

        bench.skip(2 * LinkLimits.FIRST_UPGRADE);
        int sent = 0;
        for (int afterwards = 0; afterwards < 100; afterwards += direct.get() ? 1 : 0) {
            String number = "" + sent++;
            bench.run(() -> {
                a.send(b.contact, number);
                b.send(a.contact, number);
                direct.set(a.links.direct().contains(b.contact));
            });
            if (sent % 50 == 0) {
                int inFlightFrom = sent - 25;
                await().pollInterval(Duration.ofMillis(1)).until(() -> b.events.size() >= inFlightFrom);
            }
        }

        expect(b, LinksTest.numbered("a", sent));
        expect(a, LinksTest.numbered("b", sent));
        assertThat(relayOf(b, a)).isNull();
    }

    @Test
    void aRelayThatStopsClosesTheLinksThatRanThroughIt() throws IOException {
        Host a = hidden("a", 1);
        Host b = hidden("b", 2);
        bench.run(() -> {
            a.send(b.contact, "hello");
            tunnel(a, b.contact);
        });
        expect(b, "a: hello");

        bench.run(relay.links::close);

        expect(a, "closed 9", "closed 2");
        expect(b, "a: hello", "closed 9", "closed 1");
    }

    @Test
    void aRelayWithMoreThanItsLoadClosesTheGreedyTunnelAndCarriesTheOthers() throws IOException {
        Host greedy = hidden("greedy", 1);
        Host modest = hidden("modest", 2);
        Host far = hidden("far", 3);
        bench.run(() -> List.of(greedy, modest).forEach(host -> {
            host.send(far.contact, "hello");
            tunnel(host, far.contact);
        }));
        await().until(() -> far.events.size() == 2);

        int carried = 0;
        for (; greedy.events.isEmpty(); carried++) {
            int arrived = far.events.size();
            bench.run(() -> greedy.send(far.contact, " ".repeat(Overlay.MAX_PAYLOAD)));
            await().pollInterval(Duration.ofMillis(1))
                    .until(() -> far.events.size() > arrived || !greedy.events.isEmpty());
        }
        bench.run(() -> modest.send(far.contact, "still through"));

        assertThat(greedy.events).containsExactly("closed 3");
        assertThat(carried * Overlay.MAX_PAYLOAD).isGreaterThan(LinkLimits.RELAYED_BYTES_PER_SECOND);
        await().until(() -> far.events.contains("modest: still through"));
        assertThat(modest.events).isEmpty();
    }
}
