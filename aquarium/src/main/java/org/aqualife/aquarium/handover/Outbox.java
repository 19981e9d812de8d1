package org.aqualife.aquarium.handover;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.aqualife.aquarium.encoding.TankMessage.Offer;
import org.aqualife.aquarium.encoding.TankMessage.Receipt;
import org.aqualife.aquarium.encoding.TankMessage.Reply;
import org.aqualife.aquarium.water.Crossing;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;

/** The fish that have swum out of this tank, and that no neighbour has answered for yet. */
public final class Outbox {
    /** Leaves room for several tries within the second that a closing tank has. */
    static final long RETRY = 120;

    /** After this many quick tries the link is stalled rather than lossy, and repeats only fill its queue. */
    private static final int QUICK_TRIES = 8;

    private static final long SLOW_RETRY = 1_000;

    public interface Listener {
        /** The neighbour has certainly not taken the fish. */
        void refused(Contact by, Crossing crossing);

        /** The neighbour is gone or silent, and may or may not have taken the fish. A refusal may still follow. */
        void unanswered(Crossing crossing);
    }

    /** A healthy neighbour has answered long before this. */
    private static final long OVERDUE = 400;

    private record Pending(
            Contact to, Crossing crossing, @Nullable Contact root, long since) {}

    private final Overlay overlay;
    private final Listener listener;
    private final NavigableMap<Long, Pending> pending = new TreeMap<>();
    private long offers;

    public Outbox(Overlay overlay, Listener listener) {
        this.overlay = overlay;
        this.listener = listener;
    }

    public int size() {
        return pending.size();
    }

    /** Whether a tank has left an offer waiting. Each further fish sent to it would be in no tank for as long. */
    public boolean isStalled(Contact tank) {
        for (Pending offer : pending.values()) {
            if (offer.to().id().equals(tank.id())) {
                // Measured in real time, since the fish swim in real time even when timers run late.
                return overlay.realNow() - offer.since() > OVERDUE;
            }
        }
        return false;
    }

    public void offer(Contact to, Crossing crossing, @Nullable Contact root) {
        pending.put(++offers, new Pending(to, crossing, root, overlay.realNow()));
        send(offers, 1);
    }

    public void receive(Contact from, Reply reply) {
        overlay.send(from, new Receipt(reply.number()).encode());
        Pending offer = pending.get(reply.number());
        if (offer != null && offer.to().id().equals(from.id())) {
            pending.remove(reply.number());
            if (!reply.accepted()) {
                listener.refused(from, offer.crossing());
            }
        }
    }

    public void lost(PeerId tank) {
        List<Pending> unanswered = pending.values().stream()
                .filter(offer -> offer.to().id().equals(tank))
                .toList();
        pending.values().removeIf(offer -> offer.to().id().equals(tank));
        unanswered.forEach(offer -> listener.unanswered(offer.crossing()));
    }

    private void send(long number, int attempt) {
        Pending offer = pending.get(number);
        if (offer == null) {
            return;
        }
        if (attempt == QUICK_TRIES) {
            listener.unanswered(offer.crossing());
        }
        overlay.send(offer.to(), new Offer(number, floorFor(offer.to()), offer.crossing(), offer.root()).encode());
        if (attempt > 1) {
            // The receiver may no longer be a neighbour, and then the failure detector does not watch it.
            overlay.check(offer.to());
        }
        overlay.after(attempt < QUICK_TRIES ? RETRY : SLOW_RETRY, () -> send(number, attempt + 1));
    }

    private long floorFor(Contact tank) {
        return pending.entrySet().stream()
                .filter(entry -> entry.getValue().to().id().equals(tank.id()))
                .findFirst()
                .orElseThrow()
                .getKey();
    }
}
