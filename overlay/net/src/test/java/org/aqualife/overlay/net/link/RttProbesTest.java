package org.aqualife.overlay.net.link;

import static org.aqualife.overlay.net.link.Bench.expect;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.aqualife.overlay.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

@Timeout(60)
class RttProbesTest {
    @RegisterExtension
    final Bench bench = new Bench();

    private CompletableFuture<List<LinkView>> measure(Host host) {
        CompletableFuture<List<LinkView>> views = new CompletableFuture<>();
        bench.run(() -> host.links.measure(views::complete));
        return views;
    }

    @Test
    void aLinkIsReportedWithItsPeerAddressAndRoundTrip() throws Exception {
        Host a = bench.host("a", 1);
        Host b = bench.host("b", 2);
        assertThat(measure(a).get()).isEmpty();
        bench.run(() -> a.send(b.contact, "hello"));
        expect(b, "a: hello");

        assertThat(measure(b).get()).singleElement().satisfies(link -> {
            assertThat(link.contact()).isEqualTo(a.contact);
            assertThat(link.host()).isEqualTo(a.address.host());
            assertThat(link.roundTripMicros().orElseThrow()).isPositive();
        });
    }

    @Test
    void aPeerThatAnswersOnlyAnEarlierPingHasNoRoundTrip() throws Exception {
        Host a = bench.host("a", 1);
        try (RawPeer raw = new RawPeer(bench, 2, a).linked()) {
            var unused = measure(a);
            Frame earlier = raw.read();
            bench.skip(LinkLimits.PING_TIME);

            CompletableFuture<List<LinkView>> views = measure(a);
            raw.write(new Frame(Frame.PONG, earlier.body()));
            raw.say("read");
            expect(a, "raw: read");
            bench.skip(LinkLimits.PING_TIME);

            assertThat(views.get()).extracting(LinkView::roundTripMicros).containsExactly(OptionalLong.empty());
        }
    }

    @Test
    void pingsInEitherDirectionDoNotKeepAnIdleLinkAlive() throws Exception {
        Host a = bench.host("a", 1);
        try (RawPeer raw = new RawPeer(bench, 2, a).linked()) {
            bench.skip(LinkLimits.IDLE_TIME / 2);
            CompletableFuture<List<LinkView>> views = measure(a);
            raw.write(new Frame(Frame.PONG, raw.read().body()));
            raw.write(new Frame(Frame.PING, Bytes.ofText("echo")));
            assertThat(raw.read()).isEqualTo(new Frame(Frame.PONG, Bytes.ofText("echo")));
            assertThat(views.get()).hasSize(1);

            bench.skip(LinkLimits.IDLE_TIME / 2);

            assertThat(raw.read().kind()).isEqualTo(Frame.RETIRE);
        }
    }
}
