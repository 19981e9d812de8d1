package org.aqualife.overlay.net.discovery;

import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.log.Complaint;

/**
 * Finds peers where broadcast is filtered. All of JmDNS is driven from one thread that nobody waits for. Its records
 * outlive their peers by up to an hour, so a sighting is somewhere to try and no more.
 */
public final class Mdns implements AutoCloseable {
    /** At most one sighting per poll, since each may cost a handshake and one good one is enough. */
    private static final long POLL_MILLIS = 500;

    /** Times the number of peers known: then one is sighted again, in case it was out of reach the last time. */
    private static final int POLLS_PER_REMINDER = 10;

    /** Times one more than the number of peers known, so that a subnet asks equally often whatever its size. */
    private static final int POLLS_PER_BROWSE = 20;

    private static final int MAX_KNOWN = 256;

    /** After it was swamped, mDNS is off for a time that doubles with each relapse. */
    private static final long FIRST_REST_MILLIS = 4_000;

    private static final long LONGEST_REST_MILLIS = 600_000;

    private final String name;
    private final String world;
    private final int port;
    private final Supplier<List<InetAddress>> addresses;
    private final Consumer<Address> sighted;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final List<MdnsResponder> responders = new ArrayList<>();
    private final Set<Address> reported = new HashSet<>();
    private final Complaint failures = new Complaint();
    private List<InetAddress> serving = List.of();
    private int pollsSinceSighting;
    private int pollsSinceBrowse;
    private long restMillis = FIRST_REST_MILLIS;

    /** It runs on the given addresses, one per adapter, and asks for them at every poll. */
    public Mdns(PeerId self, long tag, int port, Supplier<List<InetAddress>> addresses, Consumer<Address> sighted) {
        name = "aqualife-" + HexFormat.of().toHexDigits(self.incarnation());
        world = HexFormat.of().toHexDigits(tag);
        this.port = port;
        this.addresses = addresses;
        this.sighted = sighted;
    }

    public void start() {
        Thread thread = new Thread(this::run, "aqualife-mdns");
        thread.setDaemon(true);
        thread.start();
    }

    private void run() {
        try {
            for (long pause = 0; !closed.await(pause, TimeUnit.MILLISECONDS); pause = POLL_MILLIS) {
                try {
                    follow(addresses.get());
                    restIfSwamped();
                    poll();
                } catch (RuntimeException e) {
                    failures.make("mDNS failed", e);
                }
            }
            follow(List.of());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void follow(List<InetAddress> wanted) {
        if (wanted.equals(serving)) {
            return;
        }
        responders.forEach(MdnsResponder::close);
        responders.clear();
        serving = wanted;
        for (InetAddress address : wanted) {
            try {
                MdnsResponder responder = new MdnsResponder(address, name, responders.size(), world);
                responders.add(responder);
                responder.publish(port);
            } catch (IOException e) {
                failures.make("No mDNS on " + address.getHostAddress() + ": " + e.getMessage());
            }
        }
    }

    private void restIfSwamped() throws InterruptedException {
        if (responders.stream().anyMatch(MdnsResponder::isSwamped)) {
            failures.make("mDNS is swamped by other devices' records, and is off for " + restMillis / 1_000 + " s");
            follow(List.of());
            if (!closed.await(restMillis, TimeUnit.MILLISECONDS)) {
                restMillis = Math.min(2 * restMillis, LONGEST_REST_MILLIS);
            }
        }
    }

    private void poll() {
        List<Address> known = new ArrayList<>();
        responders.forEach(responder -> known.addAll(responder.others()));
        Collections.shuffle(known);
        reported.retainAll(known);
        Address news = known.stream()
                .filter(address -> reported.size() < MAX_KNOWN && !reported.contains(address))
                .findFirst()
                .orElse(null);
        if (news != null) {
            report(news);
        } else if (!known.isEmpty() && ++pollsSinceSighting >= POLLS_PER_REMINDER * known.size()) {
            report(known.get(0));
        }
        if (++pollsSinceBrowse >= POLLS_PER_BROWSE * (known.size() + 1)) {
            pollsSinceBrowse = 0;
            responders.forEach(MdnsResponder::browseAgain);
        }
    }

    private void report(Address address) {
        pollsSinceSighting = 0;
        reported.add(address);
        sighted.accept(address);
    }

    /** Returns at once. */
    @Override
    public void close() {
        closed.countDown();
    }
}
