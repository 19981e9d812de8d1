package org.aqualife.overlay.net.link;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.log.ThrottledWarning;

/** Looks host names up off the event loop. */
final class Resolver {
    private final Executor loop;
    private final Semaphore slots = new Semaphore(LinkLimits.LOOK_UPS);
    private final ThrottledWarning unknown = new ThrottledWarning();

    Resolver(Executor loop) {
        this.loop = loop;
    }

    /** Answers on the event loop, at once for a literal, and never for a name that is unknown or one too many. */
    void resolve(String host, Consumer<List<InetAddress>> answer) {
        InetAddress literal = IpLiteral.parse(host).orElse(null);
        if (literal != null) {
            answer.accept(List.of(literal));
        } else if (slots.tryAcquire()) {
            Thread thread = new Thread(() -> lookUp(host, answer), "aqualife-dns");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void lookUp(String host, Consumer<List<InetAddress>> answer) {
        try {
            List<InetAddress> found = List.of(InetAddress.getAllByName(host));
            loop.execute(() -> answer.accept(found));
        } catch (UnknownHostException e) {
            unknown.log("No address is known for the host " + host);
        } finally {
            slots.release();
        }
    }
}
