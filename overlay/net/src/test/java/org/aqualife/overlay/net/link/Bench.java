package org.aqualife.overlay.net.link;

import static org.aqualife.overlay.net.Await.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.security.SecureRandom;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.PeerId;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One event loop for several hosts. Its clock runs slow, so that time-outs come when a test asks and not before. */
final class Bench implements AfterEachCallback {
    private static final long REAL_MILLIS_PER_TICK = 10;

    final Bytes key = randomKey();

    private final ScheduledThreadPoolExecutor loop =
            new ScheduledThreadPoolExecutor(1, new ThreadPoolExecutor.DiscardPolicy());
    private final List<Host> hosts = new CopyOnWriteArrayList<>();
    private final Queue<RuntimeException> failures = new ConcurrentLinkedQueue<>();
    private final AtomicLong now = new AtomicLong();

    Bench() {
        var unused = loop.scheduleWithFixedDelay(
                () -> post(now::incrementAndGet), 0, REAL_MILLIS_PER_TICK, TimeUnit.MILLISECONDS);
    }

    static Bytes randomKey() {
        byte[] key = new byte[32];
        new SecureRandom().nextBytes(key);
        return Bytes.of(key);
    }

    Host host(String name, long identity) throws IOException {
        return host(name, identity, key);
    }

    Host host(String name, long identity, Bytes worldKey) throws IOException {
        Host host = new Host(this, name, new PeerId(identity, 1), worldKey);
        hosts.add(host);
        return host;
    }

    long now() {
        return now.get();
    }

    void skip(long millis) {
        run(() -> now.addAndGet(millis));
    }

    void post(Runnable task) {
        loop.execute(() -> turn(task));
    }

    /** Runs a task on the loop and waits for it. Nothing that comes in is looked at until it has ended. */
    void run(Runnable task) {
        CompletableFuture.runAsync(() -> turn(task), loop).join();
    }

    private void turn(Runnable task) {
        try {
            task.run();
            hosts.forEach(host -> host.links.advance(now(), 1));
        } catch (RuntimeException e) {
            failures.add(e);
        }
    }

    static void expect(Host host, String... events) {
        await().untilAsserted(() -> assertThat(host.events).containsExactly(events));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        run(() -> hosts.forEach(host -> host.links.close()));
        loop.shutdown();
        assertThat(failures).isEmpty();
    }
}
