package org.aqualife.overlay.net.rate;

import java.net.InetAddress;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.aqualife.overlay.loop.BoundedMap;

/**
 * Limits the connections or datagrams that are looked at before their sender has shown the key. Each host has a rate, so
 * that one flood costs the others nothing. Unknown hosts also share one, since addresses are easy to come by. May be used
 * from any thread.
 */
public final class InboundLimiter {
    /** The unknown hosts together get as much as this many hosts. */
    static final int SHARES_OF_UNKNOWN_HOSTS = 4;

    /** For the members, and again for the unknown hosts. The one heard longest ago is forgotten. */
    static final int HOSTS = 512;

    private final int perSecond;
    private final LongSupplier clock;
    private final Map<InetAddress, TokenBucket> members = BoundedMap.lru(HOSTS);
    private final Map<InetAddress, TokenBucket> unknown = BoundedMap.lru(HOSTS);
    private final TokenBucket allUnknown;

    /** @param perSecond for each host */
    public InboundLimiter(int perSecond) {
        this(perSecond, () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()));
    }

    InboundLimiter(int perSecond, LongSupplier clock) {
        this.perSecond = perSecond;
        this.clock = clock;
        allUnknown = new TokenBucket(clock.getAsLong(), (long) SHARES_OF_UNKNOWN_HOSTS * perSecond);
    }

    /** Counts one arrival. False if it is to be dropped. */
    public synchronized boolean admit(InetAddress host) {
        long now = clock.getAsLong();
        TokenBucket member = members.get(host);
        return member != null ? member.take(now) : bucket(unknown, host).take(now) && allUnknown.take(now);
    }

    /** Somebody at this host has shown the key. */
    public synchronized void addMember(InetAddress host) {
        unknown.remove(host);
        bucket(members, host);
    }

    private TokenBucket bucket(Map<InetAddress, TokenBucket> hosts, InetAddress host) {
        return hosts.computeIfAbsent(host, unused -> new TokenBucket(clock.getAsLong(), perSecond));
    }
}
