package org.aqualife.overlay.net.adapter;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Decides which adapters a host advertises when it has more addresses than a contact holds, as with many container
 * networks. It goes by evidence, since names differ between systems. May be used from any thread.
 */
public final class AdapterRanking {
    /** Reserved for documentation, so that only a default route leads there. Nothing is sent to them. */
    private static final List<InetSocketAddress> FAR_AWAY = Stream.of("192.0.2.1", "2001:db8::1")
            .map(host -> new InetSocketAddress(IpLiteral.parse(host).orElseThrow(), 9))
            .toList();

    private final Function<Adapters, List<Adapter>> defaultRoutes;
    private final Set<String> withPeers = ConcurrentHashMap.newKeySet();

    public AdapterRanking() {
        this(adapters ->
                FAR_AWAY.stream().flatMap(far -> adapters.routeTo(far).stream()).toList());
    }

    AdapterRanking(Function<Adapters, List<Adapter>> defaultRoutes) {
        this.defaultRoutes = defaultRoutes;
    }

    /** Notes the adapters in whose networks a peer has been heard or is expected. It never waits. */
    public void peerAt(InetAddress host, Adapters adapters) {
        if (!adapters.isOwn(host)) {
            adapters.all().stream()
                    .filter(adapter -> adapter.covers(host))
                    .forEach(adapter -> withPeers.add(adapter.name()));
        }
    }

    /**
     * Puts first the adapters with a default route, then those with peers, and last those whose gateway this host is. It
     * asks the system for routes: keep it off the event loop.
     */
    public Adapters rank(Adapters adapters) {
        withPeers.retainAll(adapters.all().stream().map(Adapter::name).toList());
        if (adapters.confined() || adapters.fitInContact()) {
            return adapters;
        }
        List<Adapter> routed = defaultRoutes.apply(adapters);
        Set<String> peered = Set.copyOf(withPeers);
        Comparator<Adapter> order = Comparator.<Adapter, Boolean>comparing(adapter -> !routed.contains(adapter))
                .thenComparing(adapter -> !peered.contains(adapter.name()))
                .thenComparing(Adapter::isGateway);
        return new Adapters(adapters.all().stream().sorted(order).toList(), adapters.chosen());
    }
}
