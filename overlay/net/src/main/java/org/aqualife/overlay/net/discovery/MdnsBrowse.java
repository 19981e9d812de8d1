package org.aqualife.overlay.net.discovery;

import java.io.IOException;
import java.net.InetAddress;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.aqualife.overlay.Address;
import org.tinylog.Logger;

/** Asks by mDNS who is there, without publishing anything. It starts with no records, so whoever it finds is alive. */
public final class MdnsBrowse implements AutoCloseable {
    private static final long POLL_MILLIS = 200;

    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean ran;

    /** Starts at once, with a thread for each address. An address may be sighted many times. */
    public MdnsBrowse(List<InetAddress> addresses, long tag, Consumer<Address> sighted) {
        for (InetAddress address : addresses) {
            Thread thread = new Thread(() -> browse(address, tag, sighted), "aqualife-mdns-browse");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void browse(InetAddress address, long tag, Consumer<Address> sighted) {
        HexFormat hex = HexFormat.of();
        String name = "aqualife-" + hex.toHexDigits(new SecureRandom().nextLong());
        try {
            MdnsResponder responder = new MdnsResponder(address, name, 0, hex.toHexDigits(tag));
            ran = true;
            try {
                do {
                    responder.others().forEach(sighted);
                } while (!closed.await(POLL_MILLIS, TimeUnit.MILLISECONDS));
            } finally {
                responder.close();
            }
        } catch (IOException | RuntimeException e) {
            Logger.warn("Could not browse by mDNS on {}: {}", address.getHostAddress(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Whether it has started on any address. */
    public boolean hasRun() {
        return ran;
    }

    /** Returns at once. */
    @Override
    public void close() {
        closed.countDown();
    }
}
