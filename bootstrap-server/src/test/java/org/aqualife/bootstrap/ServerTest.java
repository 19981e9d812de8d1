package org.aqualife.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.discovery.ServerState;
import org.aqualife.overlay.host.Listing;
import org.aqualife.overlay.net.Node;
import org.aqualife.overlay.net.NodeSettings;
import org.aqualife.overlay.net.World;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.bootstrap.BootstrapClient;
import org.aqualife.overlay.net.bootstrap.Outcome;
import org.aqualife.overlay.net.bootstrap.Reply;
import org.aqualife.overlay.net.bootstrap.Request;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ServerTest {
    private Sockets sockets;
    private Thread thread;

    private Address serve(String host) throws IOException {
        sockets = new Sockets(new InetSocketAddress(host, 0));
        thread = new Thread(() -> {
            try {
                new Server(sockets).serve();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        thread.start();
        return new Address(host, sockets.address().getPort());
    }

    @AfterEach
    void stop() throws InterruptedException, IOException {
        if (thread != null) {
            thread.interrupt();
            thread.join();
            sockets.close();
        }
    }

    private static Outcome ask(Address server, int port, long ring) throws IOException {
        Adapters adapters = Adapters.scan(Adapters.LOOPBACK);
        return new BootstrapClient(1, port, () -> adapters)
                .ask(server, new Listing(ring, ring, true))
                .join();
    }

    private void introducesTwoRingsAt(String host) throws IOException {
        Address server = serve(host);

        assertThat(ask(server, 1_001, 1)).isEqualTo(new Outcome.Answer(List.of()));
        assertThat(ask(server, 1_002, 2)).isEqualTo(new Outcome.Answer(List.of(new Address(host, 1_001))));
    }

    @Test
    void theSecondRingToAskIsGivenTheFirst() throws IOException {
        introducesTwoRingsAt("127.0.0.1");
    }

    @Test
    void itServesOverIpv6() throws IOException {
        assumeThat(NetworkInterface.getByInetAddress(IpLiteral.parse("::1").orElseThrow()))
                .isNotNull();
        introducesTwoRingsAt("0:0:0:0:0:0:0:1");
    }

    @Test
    void garbageShortRequestsAndRepliesGetNoReply() throws IOException {
        serve("127.0.0.1");
        byte[] unwanted = new Request(1, 1, 1, new Listing(1, 1, true)).encode();
        byte[] laterVersion = unwanted.clone();
        laterVersion[4]++;
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            for (byte[] bytes : List.of(
                    new byte[0],
                    new byte[8_000],
                    laterVersion,
                    Arrays.copyOf(unwanted, Request.BYTES - 1),
                    Arrays.copyOf(new Reply(1, List.of()).encode(), Request.BYTES),
                    new Request(1, 1, 0, new Listing(1, 1, true)).encode(),
                    new Request(42, 1, 2, new Listing(2, 2, true)).encode())) {
                socket.send(new DatagramPacket(bytes, bytes.length, sockets.address()));
            }

            DatagramPacket first = new DatagramPacket(new byte[100], 100);
            socket.setSoTimeout(30_000);
            socket.receive(first);

            assertThat(Reply.decode(ByteBuffer.wrap(first.getData()), first.getAddress()))
                    .contains(new Reply(42, List.of()));
        }
    }

    @Test
    void aRealNodeIsAnsweredAndStaysHiddenFromOtherWorlds() throws IOException {
        Address server = serve("127.0.0.1");
        NodeSettings settings = NodeSettings.builder()
                .world(World.open(UUID.randomUUID().toString()))
                .adapter("lo")
                .servers(List.of(server))
                .build();

        try (Node node = Node.start(settings, overlay -> {})) {
            await().atMost(Duration.ofSeconds(30))
                    .untilAsserted(() -> assertThat(node.view().join().servers())
                            .containsExactly(new ServerState(server, true, true, null)));
            assertThat(ask(server, 1_001, 1)).isEqualTo(new Outcome.Answer(List.of()));
        }
    }
}
