package org.aqualife.overlay.net;

import static org.aqualife.overlay.net.Await.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.net.checkup.Checkup;
import org.aqualife.overlay.net.checkup.Sighting;
import org.aqualife.overlay.net.checkup.Sighting.Source;
import org.aqualife.overlay.net.link.Knock.Outcome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ExaminationTest {
    private static final Duration BRIEFLY = Duration.ofMillis(100);
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final String name = UUID.randomUUID().toString();
    private final List<AutoCloseable> open = new ArrayList<>();

    @AfterEach
    void closeAll() throws Exception {
        for (AutoCloseable each : open) {
            each.close();
        }
    }

    @Test
    void aKnockTellsWhatIsAtEachConfiguredAddress() throws Exception {
        Address member = at(start(settings(World.open(name))).port());
        Address otherWorld = at(start(settings(World.open("other " + name))).port());
        Address program = saying("SSH-2.0-Server\r\n");
        Address release = saying("\0\6\0AQUA\2");
        Address impostor = saying("\0\6\0AQUA\1\177\177 and far too long");
        Address mute = saying("");
        Address closed = at(1);
        List<Address> all = List.of(member, otherWorld, program, release, impostor, mute, closed);

        Checkup checkup =
                Examination.of(settings(World.open(name)).contacts(all).build(), Duration.ZERO);

        assertThat(checkup.sightings())
                .extracting(Sighting::address, Sighting::outcome)
                .containsExactlyInAnyOrder(
                        tuple(member, Outcome.ANSWERED),
                        tuple(otherWorld, Outcome.OTHER_WORLD),
                        tuple(program, Outcome.OTHER_PROGRAM),
                        tuple(release, Outcome.OTHER_RELEASE),
                        tuple(impostor, Outcome.OTHER_PROGRAM),
                        tuple(mute, Outcome.MUTE),
                        tuple(closed, Outcome.CLOSED));
    }

    @Test
    void everyPeerOfAChainAnswersACallAndNoneGainsALink() throws Exception {
        Node first = start(settings(World.open(name)).name("first"));
        Node second = start(settings(World.open(name)).name("second"));
        await().until(() -> first.view().join().successors().size() == 1);

        await().untilAsserted(() -> assertThat(
                        Examination.of(settings(World.open(name)).build(), BRIEFLY)
                                .sightings())
                .extracting(each -> each.contact().name(), Sighting::sources, Sighting::outcome)
                .containsExactlyInAnyOrder(
                        tuple("first", Set.of(Source.BROADCAST), Outcome.ANSWERED),
                        tuple("second", Set.of(Source.BROADCAST), Outcome.ANSWERED)));

        assertThat(second.links().join()).hasSize(1);
        Checkup ofFirst = Examination.of(first, Duration.ZERO);
        assertThat(ofFirst.alone()).isFalse();
        assertThat(ofFirst.sightings())
                .singleElement()
                .matches(each ->
                        each.cameBy(Source.LINK) && each.contact().name().equals("second"));
    }

    @Test
    void anotherPassphraseIsToldFromAnotherWorld() throws Exception {
        Node locked = start(settings(World.withPassphrase(name, "sesame")));
        NodeSettings.Builder without = settings(World.open(name)).contacts(List.of(at(locked.port())));

        assertThat(Examination.of(without.build(), Duration.ZERO).sightings())
                .extracting(Sighting::outcome)
                .containsExactly(Outcome.OTHER_PASSPHRASE);
        start(without);
        await().untilAsserted(() -> assertThat(locked.otherPassphrases()).containsExactly("127.0.0.1"));
    }

    @Test
    void aPortThatIsTakenIsKnockedAt() throws Exception {
        int port = saying("220 mail is ready\r\n").port();

        Checkup checkup = Examination.of(settings(World.open(name)).port(port).build(), Duration.ZERO);

        assertThat(checkup.tcp()).isEqualTo(new Checkup.TcpPort(port, 0, Outcome.OTHER_PROGRAM));
    }

    private static NodeSettings.Builder settings(World world) {
        return NodeSettings.builder().world(world).adapter("lo");
    }

    private Node start(NodeSettings.Builder settings) throws ListenException {
        Node node = Node.start(settings.build(), overlay -> {});
        open.add(node);
        return node;
    }

    private static Address at(int port) {
        return new Address(LOOPBACK.getHostAddress(), port);
    }

    /** A program that says this to its first caller, and hangs up. */
    private Address saying(String text) throws IOException {
        ServerSocket server = new ServerSocket(0, 1, LOOPBACK);
        open.add(server);
        new Thread(() -> {
                    try (Socket caller = server.accept()) {
                        caller.getOutputStream().write(text.getBytes(StandardCharsets.ISO_8859_1));
                    } catch (IOException closedUncalled) {
                        // The test says what it missed.
                    }
                })
                .start();
        return at(server.getLocalPort());
    }
}
