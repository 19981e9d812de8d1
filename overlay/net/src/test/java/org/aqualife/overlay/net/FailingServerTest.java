package org.aqualife.overlay.net;

import static org.aqualife.overlay.net.Await.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.List;
import java.util.UUID;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.discovery.ServerState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class FailingServerTest {
    private static Address addressOf(DatagramSocket socket) {
        return new Address(socket.getLocalAddress().getHostAddress(), socket.getLocalPort());
    }

    @Test
    void serversThatAreDownSilentOrMisspeltEachCostOnePhraseAndTheNodesStillMeet() throws IOException {
        try (DatagramSocket silent = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                DatagramSocket down = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            // Connected to itself, it keeps the port from others, and the system refuses what they send.
            down.connect(down.getLocalSocketAddress());
            // The JDK rejects this name without asking DNS.
            Address misspelt = new Address("[misspelt", NodeSettings.USUAL_SERVER_PORT);
            NodeSettings.Builder settings = NodeSettings.builder()
                    .world(World.open(UUID.randomUUID().toString()))
                    .adapter("lo")
                    .servers(List.of(addressOf(down), addressOf(silent), misspelt));

            try (Node a = Node.start(settings.name("a").build(), overlay -> {});
                    Node b = Node.start(settings.name("b").build(), overlay -> {})) {
                await().untilAsserted(() -> assertThat(a.view().join().servers())
                        .extracting(ServerState::problem)
                        .containsExactly("nothing listens there", "no answer", "the name does not resolve"));
                await().untilAsserted(() -> assertThat(b.links().join())
                        .singleElement()
                        .matches(link -> link.contact() != null
                                && link.contact().name().equals("a")
                                && link.roundTripMicros().isPresent()));
            }
        }
    }
}
