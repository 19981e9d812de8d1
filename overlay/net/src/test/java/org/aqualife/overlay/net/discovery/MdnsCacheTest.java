package org.aqualife.overlay.net.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.junit.jupiter.api.Test;

class MdnsCacheTest {
    private final MdnsCache cache = new MdnsCache("self", "world");

    private static InetAddress host(int number) {
        return IpLiteral.parse("10.0.0." + number).orElseThrow();
    }

    private static MdnsService run(int port) {
        return new MdnsService("run-" + port, "world", new Address("10.0.0.1", port));
    }

    private List<Integer> sightedPorts(long now) {
        return Stream.generate(() -> cache.takeSighting(now))
                .takeWhile(Optional::isPresent)
                .map(address -> address.orElseThrow().port())
                .toList();
    }

    @Test
    void aPeerIsSightedAtOnceAndThenNowAndThenUntilItStopsAnswering() {
        cache.add(0, host(1), run(1));
        assertThat(sightedPorts(0)).containsExactly(1);

        cache.add(1_000, host(1), run(1));
        assertThat(sightedPorts(1_000)).isEmpty();
        assertThat(sightedPorts(MdnsCache.MEMORY_MILLIS)).containsExactly(1);
        assertThat(sightedPorts(2 * MdnsCache.MEMORY_MILLIS)).isEmpty();
    }

    @Test
    void aWithdrawnPeerIsNotSighted() {
        cache.add(0, host(1), run(1));
        cache.remove(run(1));

        assertThat(sightedPorts(MdnsCache.REMINDER_MILLIS)).isEmpty();
    }

    @Test
    void oneDeviceCannotCrowdOutTheOthersAndManyCannotFillTheHeap() {
        for (int port = 2; port < 1_000; port++) {
            cache.add(0, host(2), run(port));
        }
        cache.add(0, host(1), run(1));
        assertThat(sightedPorts(0)).contains(1).hasSize(MdnsCache.MAX_PER_SOURCE + 1);

        for (int port = 1_000; port < 2_000; port++) {
            cache.add(0, host(port % 250), run(port));
        }
        assertThat(sightedPorts(0)).hasSize(MdnsCache.MAX_SERVICES - MdnsCache.MAX_PER_SOURCE - 1);
    }
}
