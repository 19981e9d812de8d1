package org.aqualife.overlay.net.link;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.adapter.Adapters;
import org.jspecify.annotations.Nullable;

/** The dials that are under way. */
final class Dials {
    private final Handshakes handshakes;
    private final Supplier<Adapters> adapters;
    private final Pipe.Events events;
    private final BiConsumer<PeerId, Boolean> failed;
    private final List<Dial> pending = new ArrayList<>();
    private final Map<PeerId, InetAddress> lastGood = new LinkedHashMap<>();

    /** @param failed is told of each peer that was not reached, and whether that was a refusal */
    Dials(Handshakes handshakes, Supplier<Adapters> adapters, Pipe.Events events, BiConsumer<PeerId, Boolean> failed) {
        this.handshakes = handshakes;
        this.adapters = adapters;
        this.events = events;
        this.failed = failed;
    }

    boolean isEmpty() {
        return pending.isEmpty();
    }

    void send(long now, Contact to, Letter letter) {
        Dial dial = join(each -> each.greeted == null && to.id().equals(each.peer()), Dial.to(now, to.id()));
        if (dial == null) {
            failed.accept(to.id(), false);
            return;
        }
        dial.race(to, adapters.get());
        dial.enqueue(letter);
    }

    void greet(long now, Address to, List<InetAddress> hosts, Letter letter) {
        Dial dial = join(each -> to.equals(each.greeted), Dial.greeting(now, to));
        if (dial != null) {
            hosts.forEach(host -> dial.race(new InetSocketAddress(host, to.port())));
            dial.enqueue(letter);
        }
    }

    /** The dial that fits, or else the fresh one if there is room for it. */
    private @Nullable Dial join(Predicate<Dial> fits, Dial fresh) {
        for (Dial dial : pending) {
            if (fits.test(dial)) {
                return dial;
            }
        }
        if (pending.size() >= LinkLimits.DIALS) {
            return null;
        }
        pending.add(fresh);
        return fresh;
    }

    /** Ends the dials to a peer, and returns the letters that they held. */
    List<Letter> end(PeerId peer) {
        List<Letter> letters = new ArrayList<>();
        for (Dial dial : List.copyOf(pending)) {
            if (peer.equals(dial.peer())) {
                remove(dial);
                letters.addAll(dial.letters);
            }
        }
        return letters;
    }

    void remember(Link link) {
        lastGood.remove(link.peer);
        lastGood.put(link.peer, link.pipe.remote());
        if (lastGood.size() > LinkLimits.REMEMBERED_HOSTS) {
            lastGood.remove(lastGood.keySet().iterator().next());
        }
    }

    void advance(long now) {
        for (Dial dial : List.copyOf(pending)) {
            PeerId peer = dial.peer();
            Dial.Verdict verdict = dial.verdict(now, adapters.get(), lastGood.get(peer));
            if (verdict == Dial.Verdict.PENDING) {
                for (Attempt attempt : dial.attempts) {
                    if (attempt.begin(now)) {
                        handshakes.dialled(now, Dialler.dial(attempt.target, adapters.get(), events), attempt);
                    }
                }
            } else {
                remove(dial);
                if (dial.greeted == null && peer != null) {
                    failed.accept(peer, verdict == Dial.Verdict.REFUSED);
                }
            }
        }
    }

    private void remove(Dial dial) {
        pending.remove(dial);
        handshakes.abandon(dial);
    }
}
