package org.aqualife.overlay.net.checkup;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.aqualife.overlay.net.link.Knock;

/** The hosts at which this world has lately been seen under another passphrase. May be used from any thread. */
public final class OtherPassphrases {
    /** Outlasts the longest pause between two greetings, so that a fault that lasts is shown without gaps. */
    static final long MEMORY_MILLIS = 30_000;

    /** An address is asked at most once in this time. */
    static final long QUIET_MILLIS = 5_000;

    /** Both for the hosts that are remembered, and for the addresses that are asked within the quiet time. */
    static final int MAX_HOSTS = 16;

    private final LongSupplier clock;
    private final Function<InetSocketAddress, CompletableFuture<Knock>> prober;
    private final Map<InetAddress, Long> seenAt = new LinkedHashMap<>();
    private final Map<InetSocketAddress, Long> askedAt = new HashMap<>();

    public OtherPassphrases(LongSupplier clock, Function<InetSocketAddress, CompletableFuture<Knock>> prober) {
        this.clock = clock;
        this.prober = prober;
    }

    public synchronized void seen(InetAddress host) {
        long now = forgetOld();
        if (seenAt.size() < MAX_HOSTS || seenAt.containsKey(host)) {
            seenAt.put(host, now);
        }
    }

    /** A hello was refused there, which has other causes too. This finds out which, and does not block. */
    public synchronized void suspect(InetSocketAddress address) {
        long now = forgetOld();
        if (askedAt.size() < MAX_HOSTS && askedAt.putIfAbsent(address, now) == null) {
            var unused = prober.apply(address).thenAccept(knock -> {
                if (knock.outcome() == Knock.Outcome.OTHER_PASSPHRASE) {
                    seen(address.getAddress());
                }
            });
        }
    }

    public synchronized List<String> hosts() {
        forgetOld();
        return seenAt.keySet().stream().map(InetAddress::getHostAddress).toList();
    }

    private long forgetOld() {
        long now = clock.getAsLong();
        seenAt.values().removeIf(time -> now - time >= MEMORY_MILLIS);
        askedAt.values().removeIf(time -> now - time >= QUIET_MILLIS);
        return now;
    }
}
