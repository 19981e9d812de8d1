package org.aqualife.overlay.net;

import java.io.IOException;
import java.net.InetAddress;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.aqualife.overlay.net.adapter.AdapterRanking;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.log.ThrottledWarning;

/** Lists the adapters again and again on a thread of its own, so that nobody else waits for that. */
final class AdapterWatcher implements AutoCloseable {
    private static final long SCAN_MILLIS = 2_000;

    /** It is called on the watcher's thread. */
    interface Listener {
        /** The adapters in use or the advertised addresses differ. If it throws, it is told again. */
        void changed(Adapters adapters);

        /** After every scan, to mend what failed earlier. */
        void scanned(Adapters adapters) throws IOException;
    }

    private final AdapterRanking ranking = new AdapterRanking();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final ThrottledWarning failures = new ThrottledWarning();
    private volatile Adapters latest;

    AdapterWatcher(Adapters first) {
        latest = ranking.rank(first);
    }

    Adapters latest() {
        return latest;
    }

    /** The next scan prefers the adapter that leads there. */
    void peerAt(InetAddress host) {
        ranking.peerAt(host, latest);
    }

    void start(Listener listener) {
        Thread thread = new Thread(() -> watch(listener), "aqualife-adapters");
        thread.setDaemon(true);
        thread.start();
    }

    private void watch(Listener listener) {
        Adapters told = latest;
        try {
            while (!closed.await(SCAN_MILLIS, TimeUnit.MILLISECONDS)) {
                try {
                    Adapters found = ranking.rank(Adapters.scan(told.chosen()));
                    latest = found;
                    if (differ(found, told)) {
                        listener.changed(found);
                        told = found;
                    }
                    listener.scanned(found);
                } catch (IOException | RuntimeException e) {
                    failures.log("Could not follow the network adapters: " + e);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean differ(Adapters one, Adapters other) {
        return !Set.copyOf(one.inUse()).equals(Set.copyOf(other.inUse()))
                || !Set.copyOf(one.addresses()).equals(Set.copyOf(other.addresses()));
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
