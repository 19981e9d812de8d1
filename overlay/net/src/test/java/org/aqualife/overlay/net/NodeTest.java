package org.aqualife.overlay.net;

import static org.aqualife.overlay.net.Await.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.Overlay;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class NodeTest {
    private final World world = World.open(UUID.randomUUID().toString());
    private final List<Node> nodes = new ArrayList<>();

    private static class Resident implements Application {
        final List<Bytes> received = new CopyOnWriteArrayList<>();
        volatile Overlay overlay;
        volatile Neighbours neighbours = new Neighbours(null, null);

        @Override
        public void start(Overlay given) {
            overlay = given;
        }

        @Override
        public void neighboursChanged(Neighbours changed) {
            neighbours = changed;
        }

        @Override
        public void received(Contact from, Bytes payload) {
            received.add(payload);
        }

        String sides() {
            return neighbours.left() + "|" + neighbours.right();
        }
    }

    private NodeSettings.Builder settings(String name) {
        return NodeSettings.builder()
                .name(name)
                .seat(name.charAt(0))
                .world(world)
                .adapter("lo");
    }

    private Node open(NodeSettings.Builder settings) throws ListenException {
        Node node = Node.open(settings.build());
        nodes.add(node);
        return node;
    }

    private Node start(String name, Application application) throws ListenException {
        Node node = open(settings(name));
        node.start(application);
        return node;
    }

    @AfterEach
    void closeAll() {
        nodes.forEach(Node::close);
    }

    @Test
    void nodesFormARingInSeatOrderAndCloseItWhenOneLeaves() throws IOException {
        Resident a = new Resident();
        Resident b = new Resident();
        Resident c = new Resident();
        start("c", c);
        start("a", a);
        Node middle = start("b", b);
        await().untilAsserted(() ->
                assertThat(List.of(a.sides(), b.sides(), c.sides())).containsExactly("c|b", "a|c", "b|a"));

        middle.close();

        await().untilAsserted(() -> assertThat(List.of(a.sides(), c.sides())).containsExactly("c|c", "a|a"));
    }

    @Test
    void theLargestPayloadSentWhileLeavingArrives() throws IOException {
        Bytes parting = Bytes.of(new byte[Overlay.MAX_PAYLOAD]);
        Resident stayer = new Resident();
        Resident leaver = new Resident() {
            @Override
            public void leaving(Runnable done) {
                overlay.send(Objects.requireNonNull(neighbours.right()), parting);
                done.run();
            }
        };
        start("a", stayer);
        Node node = start("b", leaver);
        await().until(() -> leaver.sides().equals("a|a"));

        node.close();

        await().untilAsserted(() -> assertThat(stayer.received).containsExactly(parting));
    }

    @Test
    void anApplicationThatThrowsDoesNotEndTheLoop() throws IOException {
        Resident clumsy = new Resident() {
            @Override
            public void received(Contact from, Bytes payload) {
                super.received(from, payload);
                throw new IllegalStateException("clumsy");
            }
        };
        Resident sender = new Resident();
        start("a", clumsy);
        Node node = start("b", sender);
        await().until(() -> sender.sides().equals("a|a"));

        node.execute(() -> {
            throw new AssertionError("clumsy too");
        });
        for (String text : List.of("one", "two")) {
            node.execute(() -> sender.overlay.send(sender.neighbours.right(), Bytes.ofText(text)));
        }

        await().untilAsserted(
                        () -> assertThat(clumsy.received).map(Bytes::toText).containsExactly("one", "two"));
    }

    @Test
    void thePortIsKnownBeforeTheApplicationStartsAndIsWhatOthersAreTold() throws Exception {
        Node node = open(settings("a"));
        int port = node.port();

        node.start(new Resident());

        assertThat(node.view().get().self().addresses()).containsExactly(HostPort.parse("127.0.0.1:" + port));
        assertThatIllegalStateException().isThrownBy(() -> node.start(new Resident()));
    }

    @Test
    void aSecondNodeTakesAnotherPortBelowTheEphemeralOnes() throws IOException {
        int first = open(settings("a")).port();
        int second = open(settings("b")).port();

        assertThat(second).isNotEqualTo(first).isBetween(NodeSettings.USUAL_PORT, 32_767);
    }

    @Test
    void aPortThatWasAskedForAndIsTakenIsAnError() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatExceptionOfType(ListenException.class)
                    .isThrownBy(() -> open(settings("a").port(taken.getLocalPort())))
                    .withMessageContaining("TCP port " + taken.getLocalPort())
                    .matches(e -> e.reason() == ListenException.Reason.PORT_UNAVAILABLE);
        }
    }

    @Test
    void anUnknownAdapterIsAnErrorThatListsTheKnownOnes() {
        assertThatExceptionOfType(ListenException.class)
                .isThrownBy(() -> open(settings("a").adapter("no-such-adapter")))
                .withMessageMatching("no network adapter is named 'no-such-adapter'; there are: .*lo.*")
                .matches(e -> e.reason() == ListenException.Reason.UNKNOWN_ADAPTER);
    }

    @Test
    void closeReturnsEvenIfTheApplicationBlocksTheLoop() throws IOException {
        Semaphore blocked = new Semaphore(0);
        Node node = start("a", new Resident());
        node.execute(blocked::acquireUninterruptibly);
        await().until(blocked::hasQueuedThreads);
        CompletableFuture<?> view = node.view();

        node.close();

        assertThat(view)
                .failsWithin(Duration.ZERO)
                .withThrowableOfType(ExecutionException.class)
                .withCauseInstanceOf(IllegalStateException.class);
        blocked.release();
    }

    @Test
    void aNodeMayBeClosedFromItsOwnLoopAndAgain() throws IOException {
        CompletableFuture<Thread> loop = new CompletableFuture<>();
        Node node = start("a", new Resident());

        node.execute(() -> {
            node.close();
            loop.complete(Thread.currentThread());
        });

        await().until(() -> !loop.join().isAlive());
        node.close();
        assertThat(node.view()).isCompletedExceptionally();
    }

    @Test
    void tasksBeyondTheBoundAreRefused() throws IOException {
        Node unstarted = open(settings("a"));
        for (int i = 0; i < EventLoop.MAX_TASKS; i++) {
            unstarted.execute(() -> {});
        }

        assertThatExceptionOfType(RejectedExecutionException.class).isThrownBy(() -> unstarted.execute(() -> {}));
    }
}
