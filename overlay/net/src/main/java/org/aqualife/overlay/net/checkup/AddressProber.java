package org.aqualife.overlay.net.checkup;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.link.Knock;
import org.aqualife.overlay.net.link.Knock.Outcome;
import org.aqualife.overlay.net.link.MtuProbe;

/**
 * Dials addresses to learn who is there (see {@link Knock}), on threads of its own. Each answer comes within eight
 * seconds.
 */
public final class AddressProber {
    private static final long LOOK_UP_MILLIS = 2_000;
    private static final long KNOCK_MILLIS = 6_000;

    private static final Executor THREADS = task -> {
        Thread thread = new Thread(task, "aqualife-knock");
        thread.setDaemon(true);
        thread.start();
    };

    private final Bytes key;
    private final long tag;
    private final Supplier<Adapters> adapters;

    public AddressProber(Bytes key, long tag, Supplier<Adapters> adapters) {
        this.key = key;
        this.tag = tag;
        this.adapters = adapters;
    }

    /** For a name with several addresses, the knock that says most. */
    public CompletableFuture<Knock> knock(Address address) {
        return CompletableFuture.supplyAsync(() -> resolve(address.host()), THREADS)
                .completeOnTimeout(List.of(), LOOK_UP_MILLIS, TimeUnit.MILLISECONDS)
                .thenCompose(hosts -> hosts.stream()
                        .limit(Contact.MAX_ADDRESSES)
                        .map(host -> knock(new InetSocketAddress(host, address.port())))
                        .reduce((one, other) ->
                                one.thenCombine(other, BinaryOperator.maxBy(Comparator.comparing(Knock::outcome))))
                        .orElseGet(() -> CompletableFuture.completedFuture(Knock.of(Outcome.UNRESOLVED))));
    }

    public CompletableFuture<Knock> knock(InetSocketAddress target) {
        return CompletableFuture.supplyAsync(() -> Knock.at(target, adapters.get(), key, tag), THREADS)
                .completeOnTimeout(Knock.of(Outcome.MUTE), KNOCK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** For a name, the first of its addresses is probed. */
    public CompletableFuture<Boolean> losesLargePackets(Address address) {
        return CompletableFuture.supplyAsync(
                        () -> resolve(address.host()).stream()
                                .limit(1)
                                .map(host -> new InetSocketAddress(host, address.port()))
                                .filter(target -> !adapters.get().isOwn(target.getAddress()))
                                .filter(adapters.get()::mayDial)
                                .anyMatch(target -> MtuProbe.losesLargePackets(target, key)),
                        THREADS)
                .completeOnTimeout(false, KNOCK_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static List<InetAddress> resolve(String host) {
        try {
            return List.of(InetAddress.getAllByName(host));
        } catch (UnknownHostException e) {
            return List.of();
        }
    }
}
