package org.aqualife.overlay.net.discovery;

import static org.aqualife.overlay.net.Await.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.PeerId;
import org.junit.jupiter.api.Test;

class MdnsTest {
    private final InetAddress loopback = InetAddress.getLoopbackAddress();
    private final List<Mdns> running = new ArrayList<>();

    private Set<Address> start(long world, int port) {
        Set<Address> sighted = ConcurrentHashMap.newKeySet();
        PeerId id = new PeerId(port, ThreadLocalRandom.current().nextLong());
        Mdns mdns = new Mdns(id, world, port, () -> List.of(loopback), sighted::add);
        running.add(mdns);
        mdns.start();
        return sighted;
    }

    private static List<Thread> threadsThatKeepTheJvmAlive() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !thread.isDaemon() && thread.getName().startsWith("JmDNS"))
                .toList();
    }

    @Test
    void peersSightThoseOfTheirOwnWorldAndLeaveNoThreadThatKeepsTheJvmAlive() {
        long world = ThreadLocalRandom.current().nextLong();
        try {
            Set<Address> byStranger = start(world + 1, 1003);
            Set<Address> byFirst = start(world, 1001);
            Set<Address> bySecond = start(world, 1002);

            await().untilAsserted(() -> {
                assertThat(byFirst).containsExactly(new Address(loopback.getHostAddress(), 1002));
                assertThat(bySecond).containsExactly(new Address(loopback.getHostAddress(), 1001));
            });
            assertThat(byStranger).isEmpty();
            assertThat(threadsThatKeepTheJvmAlive()).isNotEmpty();
        } finally {
            running.forEach(Mdns::close);
        }

        await().untilAsserted(() -> assertThat(threadsThatKeepTheJvmAlive()).isEmpty());
    }
}
