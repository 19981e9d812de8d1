package org.aqualife.overlay.net.discovery;

import java.io.IOException;
import java.nio.channels.Selector;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.adapter.Adapter;
import org.aqualife.overlay.net.log.ThrottledWarning;

/**
 * Finds peers where broadcast is filtered, on one thread that nobody waits for. A sighting is only an address to greet.
 *
 * <p>JmDNS supplies only the records. Its own responder listens on every adapter, times itself by the wall clock, keeps
 * whatever it hears for an hour, and stops for good after a send that is refused.
 */
public final class Mdns implements AutoCloseable {
    /** A peer gets one sighting in this time, since each may cost a handshake and one good one is enough. */
    private static final long SIGHTING_MILLIS = 500;

    /** The same for a {@link #browser}, which wants all sightings soon. */
    private static final long BROWSING_MILLIS = 20;

    /** The pause before sockets that failed are opened again. */
    private static final long RETRY_MILLIS = 2_000;

    /** Each has two sockets. */
    private static final int MAX_ADAPTERS = 64;

    private static final int NO_PORT = 0;

    private final String name;
    private final String world;
    private final int port;
    private final Supplier<List<Adapter>> adapters;
    private final Consumer<Address> sighted;
    private final MdnsCache cache;
    private final Map<Adapter, MdnsResponder> responders = new HashMap<>();
    private final ThrottledWarning failures = new ThrottledWarning();
    private final long origin = System.nanoTime();
    private final Thread thread = new Thread(this::run, "aqualife-mdns");
    private volatile boolean closed;
    private volatile boolean ran;
    private long retryAt;
    private long sightingAt;

    /** Publishes this TCP port on the given adapters, and asks for them at every turn. */
    public Mdns(PeerId self, long tag, int port, Supplier<List<Adapter>> adapters, Consumer<Address> sighted) {
        name = "aqualife-" + HexFormat.of().toHexDigits(self.incarnation());
        world = HexFormat.of().toHexDigits(tag);
        this.port = port;
        this.adapters = adapters;
        this.sighted = sighted;
        cache = new MdnsCache(name, world);
    }

    /** Asks who is there, without publishing anything. An address may be sighted more than once. */
    public static Mdns browser(PeerId self, long tag, List<Adapter> adapters, Consumer<Address> sighted) {
        return new Mdns(self, tag, NO_PORT, () -> adapters, sighted);
    }

    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Whether it has started on any adapter. */
    public boolean hasRun() {
        return ran;
    }

    private void run() {
        while (!closed) {
            try (Selector selector = Selector.open()) {
                while (!closed) {
                    long due = turn(selector);
                    selector.select(unused -> {}, Math.max(1, due - now()));
                }
            } catch (IOException | RuntimeException e) {
                failures.log("mDNS failed, and starts again", e);
                pause();
            } finally {
                responders.values().forEach(MdnsResponder::close);
                responders.clear();
            }
        }
    }

    /** Returns when to come back at the latest. */
    private long turn(Selector selector) throws IOException {
        long now = now();
        if (now >= sightingAt) {
            sightingAt = now + (port == NO_PORT ? BROWSING_MILLIS : SIGHTING_MILLIS);
            follow(now, adapters.get().stream().limit(MAX_ADAPTERS).toList(), selector);
            cache.takeSighting(now).ifPresent(sighted);
        }
        long due = sightingAt;
        for (MdnsResponder responder : responders.values()) {
            due = Math.min(due, responder.advance(now, cache));
        }
        return due;
    }

    private void follow(long now, List<Adapter> wanted, Selector selector) {
        for (Adapter old : List.copyOf(responders.keySet())) {
            if (!wanted.contains(old)) {
                responders.remove(old).close();
            }
        }
        if (now >= retryAt) {
            wanted.stream()
                    .filter(adapter -> !responders.containsKey(adapter))
                    .forEach(adapter -> open(now, adapter, selector));
        }
    }

    private void open(long now, Adapter adapter, Selector selector) {
        // Two adapters on one subnet must not publish different addresses under one name.
        MdnsService own = port == NO_PORT
                ? null
                : new MdnsService(
                        name + "-" + adapter.index(),
                        world,
                        new Address(adapter.addresses().get(0).getHostAddress(), port));
        try {
            responders.put(adapter, new MdnsResponder(now, adapter, own, selector));
            ran = true;
        } catch (IOException | RuntimeException e) {
            failures.log("No mDNS on " + adapter.name() + ": " + e.getMessage());
            retryAt = now + RETRY_MILLIS;
        }
    }

    private void pause() {
        try {
            Thread.sleep(RETRY_MILLIS);
        } catch (InterruptedException closing) {
            // Only close() interrupts this thread.
        }
    }

    private long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - origin);
    }

    /** Returns at once. */
    @Override
    public void close() {
        closed = true;
        thread.interrupt();
    }
}
