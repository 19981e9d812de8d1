package org.aqualife.overlay.net.link;

import static org.aqualife.overlay.net.Await.await;
import static org.aqualife.overlay.net.link.Bench.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.net.log.Logs;
import org.aqualife.overlay.net.wire.Codec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What a host makes of a far end that is newer, slower or ruder than itself. */
@Timeout(60)
class LinkProtocolTest {
    private static final byte[] WELCOME = {0, 6, 0, 'A', 'Q', 'U', 'A', 1};

    @RegisterExtension
    final Bench bench = new Bench();

    private final List<AutoCloseable> opened = new ArrayList<>();
    private Host host;

    @BeforeEach
    void startHost() throws IOException {
        host = bench.host("host", 1);
    }

    @AfterEach
    void closeAll() throws Exception {
        Logs.stop();
        for (AutoCloseable each : opened) {
            each.close();
        }
    }

    private RawPeer raw(long identity) throws Exception {
        RawPeer raw = new RawPeer(bench, identity, host);
        opened.add(raw);
        return raw;
    }

    private Socket welcomed() throws IOException {
        Socket socket = new Socket(host.address.host(), host.address.port());
        opened.add(socket);
        socket.setSoTimeout(30_000);
        assertThat(socket.getInputStream().readNBytes(WELCOME.length)).isEqualTo(WELCOME);
        socket.getInputStream().skipNBytes(Framing.HEADER_BYTES + Handshakes.CHALLENGE_BYTES);
        return socket;
    }

    @Test
    void theContactTravelsOnceAndNotWithEachMessage() throws Exception {
        RawPeer raw = raw(2).linked();

        bench.run(() -> List.of("a", "b").forEach(text -> host.send(raw.contact, text)));

        assertThat(List.of(raw.read(), raw.read(), raw.read()))
                .containsExactly(
                        new Frame(Frame.CONTACT, Bytes.of(Codec.pack(host.contact))),
                        new Frame(Frame.MESSAGE, Bytes.of(new byte[] {1, 1, 'a'})),
                        new Frame(Frame.MESSAGE, Bytes.of(new byte[] {1, 1, 'b'})));
    }

    @Test
    void unknownFramesAndUnknownOrMalformedMessagesAreSkipped() throws Exception {
        RawPeer raw = raw(2).linked();

        raw.write(new Frame(200, Bytes.ofText("from a later release")));
        raw.write(new Frame(Frame.MESSAGE, Bytes.of(new byte[] {127, 1, 2})));
        raw.write(new Frame(Frame.MESSAGE, Bytes.of(new byte[] {1, 100})));
        raw.say("still linked");

        expect(host, "raw: still linked");
    }

    @Test
    void aFrameThatFailsItsMacClosesTheLink() throws Exception {
        RawPeer raw = raw(2).linked();

        raw.writeData(new byte[40]);

        expect(host, "closed 2");
    }

    @Test
    void aPeerCannotSpeakUnderAnotherId() throws Exception {
        RawPeer raw = raw(2).linked();

        raw.write(new Frame(Frame.CONTACT, Bytes.of(Codec.pack(host.contact))));

        expect(host, "closed 2");
    }

    @Test
    void anOfferThatCrossedWithAnAdoptionLoses() throws Exception {
        RawPeer loser = raw(2);
        RawPeer winner = raw(2).linked();

        loser.write(Frame.signal(Frame.OFFER));

        assertThat(loser.isClosedByHost()).isTrue();
        winner.say("won");
        expect(host, "raw: won");
    }

    @Test
    void aFreshOfferReplacesALinkThatTheOtherEndHasGivenUp() throws Exception {
        RawPeer stale = raw(2).linked();
        stale.say("old");
        expect(host, "raw: old");

        raw(2).linked().say("new");

        assertThat(stale.isClosedByHost()).isTrue();
        expect(host, "raw: old", "raw: new");
    }

    @Test
    void aReceiverThatStallsLosesItsLinkAndNobodyElseDoes() throws Exception {
        RawPeer stalled = raw(2).linked();
        RawPeer healthy = raw(3).linked();

        for (int i = 0; i < 5_000 && host.events.isEmpty(); i++) {
            bench.run(() -> host.send(stalled.contact, " ".repeat(Overlay.MAX_PAYLOAD)));
        }
        healthy.say("fine");

        expect(host, "closed 2", "raw: fine");
    }

    @Test
    void oneLinkTooManyClosesTheOneThatWasUsedLongestAgo() throws Exception {
        RawPeer oldest = raw(2).linked();
        oldest.say("first");
        expect(host, "raw: first");
        bench.skip(1);

        for (int i = 0; i < LinkLimits.LINKS; i++) {
            raw(3 + i).linked();
        }

        expect(host, "raw: first", "closed 2");
    }

    @Test
    void connectionsThatSayNothingLockNobodyOutAndAreClosedInTheEnd() throws Exception {
        List<Socket> idlers = new ArrayList<>();
        for (int i = 0; i < LinkLimits.HANDSHAKES; i++) {
            idlers.add(welcomed());
        }

        raw(2).linked().say("let in");

        expect(host, "raw: let in");
        assertThat(idlers.get(0).getInputStream().read()).isEqualTo(-1);
        bench.skip(LinkLimits.HANDSHAKE_TIME);
        assertThat(idlers.get(idlers.size() - 1).getInputStream().read()).isEqualTo(-1);
    }

    @Test
    void garbageOnThePortCostsOneLogLine(@TempDir Path folder) throws Exception {
        Path log = Logs.writeTo(folder);
        Random random = new Random(1);

        for (int i = 0; i < 60; i++) {
            byte[] garbage = new byte[3 + random.nextInt(200)];
            random.nextBytes(garbage);
            garbage[0] = 0;
            garbage[1] = (byte) (garbage.length - 2);
            garbage[2] = (byte) (2 + i % 2);
            Socket socket = welcomed();
            socket.getOutputStream().write(i % 10 == 0 ? "été\r\n".getBytes(StandardCharsets.UTF_8) : garbage);
            socket.getInputStream().readAllBytes();
        }
        raw(2).linked().say("unharmed");

        expect(host, "raw: unharmed");
        await().untilAsserted(() ->
                assertThat(Files.readAllLines(log)).singleElement().asString().contains("Ignored a connection"));
    }

    @Test
    void aRecordedHelloIsRefused() throws Exception {
        byte[] hello = raw(2).linked().hello;
        Socket replayer = welcomed();

        replayer.getOutputStream().write(new byte[] {0, (byte) (hello.length + 1), 2});
        replayer.getOutputStream().write(hello);

        assertThat(replayer.getInputStream().readAllBytes()).containsExactly(0, 2, 2, 0);
    }

    @Test
    void aPeerThatSendsTooManyMessagesLosesItsLinkAndNobodyElseDoes() throws Exception {
        RawPeer flooder = raw(2).linked();
        RawPeer modest = raw(3).linked();

        assertThatIOException().isThrownBy(() -> {
            while (true) {
                flooder.write(Frame.signal(200));
            }
        });
        modest.say("fine");

        expect(host, "closed 2", "raw: fine");
    }

    @Test
    void manyReceiversThatStallTogetherLoseTheirLinksBeforeTheyFillTheHeap() throws Exception {
        int each = LinkLimits.QUEUE_BYTES * 3 / 4;
        List<RawPeer> stalled = new ArrayList<>();
        for (int i = 0; i < 2 * LinkLimits.ALL_QUEUES_BYTES / each; i++) {
            stalled.add(raw(2 + i).linked());
        }
        String bulk = " ".repeat(Overlay.MAX_PAYLOAD);

        // A few rounds fill what the kernel holds; no single queue is ever full when the first link goes.
        AtomicInteger longest = new AtomicInteger();
        while (host.events.isEmpty()) {
            bench.run(() -> {
                longest.set(host.links.longestQueue());
                stalled.forEach(raw -> host.send(raw.contact, bulk));
            });
        }

        assertThat(longest.get()).isLessThan(each);
    }
}
