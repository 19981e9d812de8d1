package org.aqualife.overlay.net.discovery;

import static org.aqualife.overlay.net.Await.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javax.jmdns.ServiceInfo;
import javax.jmdns.impl.JmDNSImpl;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.adapter.Adapter;
import org.aqualife.overlay.net.adapter.Adapters;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MdnsTest {
    private final long world = ThreadLocalRandom.current().nextLong();
    private final List<Mdns> running = new ArrayList<>();
    private List<Adapter> loopback;

    @BeforeEach
    void findLoopback() throws SocketException {
        loopback = Adapters.scan(Adapters.LOOPBACK).inUse();
    }

    @AfterEach
    void closingEndsTheThreads() {
        running.forEach(Mdns::close);
        await().untilAsserted(() -> assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("aqualife-mdns")));
    }

    private Set<Address> start(long tag, int port, Supplier<List<Adapter>> adapters) {
        Set<Address> sighted = ConcurrentHashMap.newKeySet();
        PeerId id = new PeerId(port, ThreadLocalRandom.current().nextLong());
        Mdns mdns = new Mdns(id, tag, port, adapters, sighted::add);
        running.add(mdns);
        mdns.start();
        return sighted;
    }

    private static Address at(int port) {
        return new Address("127.0.0.1", port);
    }

    @Test
    void peersSightThoseOfTheirOwnWorld() {
        Set<Address> byStranger = start(world + 1, 1003, () -> loopback);
        Set<Address> byFirst = start(world, 1001, () -> loopback);
        Set<Address> bySecond = start(world, 1002, () -> loopback);

        await().untilAsserted(() -> {
            assertThat(byFirst).containsExactly(at(1002));
            assertThat(bySecond).containsExactly(at(1001));
        });
        assertThat(byStranger).isEmpty();
    }

    @Test
    void itStartsAgainAfterAFailureAndAnAdapterThatFailsSparesTheOthers() {
        Adapter gone = new Adapter("gone0", 9_999, false, loopback.get(0).addresses(), List.of(), List.of());
        AtomicInteger turns = new AtomicInteger();
        start(world, 1001, () -> {
            if (turns.incrementAndGet() == 1) {
                throw new IllegalStateException("a fault");
            }
            return List.of(gone, loopback.get(0));
        });
        Set<Address> sighted = start(world, 1002, () -> loopback);

        await().untilAsserted(() -> assertThat(sighted).containsExactly(at(1001)));
    }

    /** Older peers run JmDNS's own responder. */
    @Test
    void aWholeJmDnsResponderSightsAPeerAndIsSighted() throws IOException {
        String tag = HexFormat.of().toHexDigits(world);
        JmDNSImpl other =
                new JmDNSImpl(InetAddress.getByAddress("unnamed", new byte[] {127, 0, 0, 1}), "aqualife-" + tag);
        try {
            other.registerService(
                    ServiceInfo.create(MdnsMessage.TYPE, "aqualife-" + tag, 1001, 0, 0, Map.of("world", tag)));
            Set<Address> sighted = start(world, 1002, () -> loopback);

            await().untilAsserted(() -> assertThat(other.list(MdnsMessage.TYPE, 200))
                    .filteredOn(info -> tag.equals(info.getPropertyString("world")))
                    .anyMatch(info -> info.getPort() == 1002
                            && List.of(info.getHostAddresses()).contains("127.0.0.1")));
            await().untilAsserted(() -> assertThat(sighted).containsExactly(at(1001)));
        } finally {
            // It takes seconds to close.
            var unused = CompletableFuture.runAsync(other::close);
        }
    }
}
