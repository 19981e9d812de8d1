package org.aqualife.overlay.net.bootstrap;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.security.SecureRandom;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.host.Listing;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.bootstrap.Outcome.Failure;

/** Asks bootstrap servers, on threads of its own. Each request looks the server's name up again. */
public final class BootstrapClient {
    /** For the look-up, and again for the exchange. */
    private static final long TIMEOUT_MILLIS = 1_800;

    /** How many of a name's addresses are tried, one after the other. */
    private static final int MAX_ADDRESSES = 3;

    /** DNS can hang, and each look-up holds a thread. */
    private static final int MAX_LOOK_UPS = 16;

    private static final Executor THREADS = task -> {
        Thread thread = new Thread(task, "aqualife-bootstrap");
        thread.setDaemon(true);
        thread.start();
    };

    private final long world;
    private final int port;
    private final Supplier<Adapters> adapters;
    private final Function<String, List<InetAddress>> names;
    private final Set<Address> lookingUp = ConcurrentHashMap.newKeySet();

    /** For a peer that listens on this TCP port, in the world with this token. */
    public BootstrapClient(long world, int port, Supplier<Adapters> adapters) {
        this(world, port, adapters, BootstrapClient::askSystem);
    }

    BootstrapClient(long world, int port, Supplier<Adapters> adapters, Function<String, List<InetAddress>> names) {
        this.world = world;
        this.port = port;
        this.adapters = adapters;
        this.names = names;
    }

    /** Never blocks. */
    public CompletableFuture<Outcome> ask(Address server, Listing listing) {
        return resolve(server).thenApplyAsync(hosts -> exchange(hosts, server.port(), listing), THREADS);
    }

    private CompletableFuture<List<InetAddress>> resolve(Address server) {
        InetAddress literal = IpLiteral.parse(server.host()).orElse(null);
        if (literal != null) {
            return CompletableFuture.completedFuture(List.of(literal));
        }
        if (lookingUp.size() >= MAX_LOOK_UPS || !lookingUp.add(server)) {
            return CompletableFuture.completedFuture(List.of());
        }
        return CompletableFuture.supplyAsync(() -> lookUp(server), THREADS)
                .completeOnTimeout(List.of(), TIMEOUT_MILLIS, TimeUnit.MILLISECONDS);
    }

    private List<InetAddress> lookUp(Address server) {
        try {
            return names.apply(server.host());
        } finally {
            lookingUp.remove(server);
        }
    }

    private static List<InetAddress> askSystem(String name) {
        try {
            return List.of(InetAddress.getAllByName(name));
        } catch (UnknownHostException e) {
            return List.of();
        }
    }

    private Outcome exchange(List<InetAddress> hosts, int serverPort, Listing listing) {
        Request request = new Request(new SecureRandom().nextLong(), world, port, listing);
        List<InetAddress> tried = hosts.subList(0, Math.min(hosts.size(), MAX_ADDRESSES));
        Failure clearest = Failure.UNRESOLVED;
        for (InetAddress host : tried) {
            Outcome outcome = new Exchange(request, new InetSocketAddress(host, serverPort))
                    .run(adapters.get(), TIMEOUT_MILLIS / tried.size());
            if (!(outcome instanceof Failure failure)) {
                return outcome;
            }
            clearest = failure.compareTo(clearest) > 0 ? failure : clearest;
        }
        return clearest;
    }
}
