package org.aqualife.overlay.net.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.host.Listing;
import org.aqualife.overlay.net.adapter.Adapter;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.bootstrap.Outcome.Answer;
import org.aqualife.overlay.net.bootstrap.Outcome.Failure;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BootstrapClientTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final Listing LISTING = new Listing(3, 4, true);
    private static final List<Address> CONTACTS = List.of(new Address("192.0.2.1", 5));

    private final DatagramPacket received = new DatagramPacket(new byte[Request.BYTES], Request.BYTES);
    private DatagramSocket server;

    @BeforeEach
    void listen() throws IOException {
        server = new DatagramSocket(0, LOOPBACK);
        server.setSoTimeout(30_000);
    }

    @AfterEach
    void close() {
        server.close();
    }

    private static BootstrapClient client(Function<String, List<InetAddress>> names) {
        Adapters adapters = new Adapters(
                List.of(new Adapter("lo", 1, true, List.of(LOOPBACK), List.of(), List.of())), Adapters.LOOPBACK);
        return new BootstrapClient(1, 2, () -> adapters, names);
    }

    private CompletableFuture<Outcome> ask(BootstrapClient client) {
        return client.ask(new Address("server.invalid", server.getLocalPort()), LISTING);
    }

    private CompletableFuture<Outcome> ask() {
        return ask(client(name -> List.of(LOOPBACK)));
    }

    private Request receive() throws IOException {
        server.receive(received);
        return Request.decode(ByteBuffer.wrap(received.getData())).orElseThrow();
    }

    private void reply(DatagramSocket from, byte[] bytes) throws IOException {
        from.send(new DatagramPacket(bytes, bytes.length, received.getSocketAddress()));
    }

    @Test
    void aLostRequestIsSentAgainAndThenTheReplyMayComeFromElsewhere() throws IOException {
        CompletableFuture<Outcome> outcome = ask();
        Request lost = receive();
        assertThat(receive()).isEqualTo(new Request(lost.id(), 1, 2, LISTING));

        try (DatagramSocket elsewhere = new DatagramSocket(0, LOOPBACK)) {
            reply(elsewhere, new Reply(lost.id(), CONTACTS).encode());
        }

        assertThat(outcome.join()).isEqualTo(new Answer(CONTACTS));
    }

    @Test
    void aReplyToAnotherRequestIsIgnored() throws IOException {
        CompletableFuture<Outcome> outcome = ask();
        long id = receive().id();

        reply(server, new Reply(id + 1, List.of()).encode());
        reply(server, new Reply(id, CONTACTS).encode());

        assertThat(outcome.join()).isEqualTo(new Answer(CONTACTS));
    }

    @Test
    void anEchoServiceIsNotTakenForAServer() throws IOException {
        CompletableFuture<Outcome> outcome = ask();

        reply(server, receive().encode());

        assertThat(outcome.join()).isEqualTo(Failure.FOREIGN);
    }

    @Test
    void aNameIsLookedUpAgainForEachRequest() throws IOException {
        AtomicInteger lookUps = new AtomicInteger();
        BootstrapClient client = client(name -> lookUps.incrementAndGet() == 1 ? List.of() : List.of(LOOPBACK));
        assertThat(ask(client).join()).isEqualTo(Failure.UNRESOLVED);

        CompletableFuture<Outcome> outcome = ask(client);
        reply(server, new Reply(receive().id(), CONTACTS).encode());

        assertThat(outcome.join()).isEqualTo(new Answer(CONTACTS));
    }

    @Test
    void aLookUpThatHangsFailsAndIsNotStartedASecondTime() {
        CompletableFuture<List<InetAddress>> hanging = new CompletableFuture<>();
        AtomicInteger lookUps = new AtomicInteger();
        BootstrapClient client = client(name -> {
            lookUps.incrementAndGet();
            return hanging.join();
        });

        assertThat(ask(client).join()).isEqualTo(Failure.UNRESOLVED);
        assertThat(ask(client).join()).isEqualTo(Failure.UNRESOLVED);

        assertThat(lookUps).hasValue(1);
        hanging.complete(List.of());
    }
}
