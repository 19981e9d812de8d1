package org.aqualife.aquarium.handover;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.aqualife.aquarium.encoding.TankMessage.Offer;
import org.aqualife.aquarium.encoding.TankMessage.Receipt;
import org.aqualife.aquarium.encoding.TankMessage.Reply;
import org.aqualife.aquarium.water.Crossing;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;

/** Decides on each offer once, and gives the same reply to every repeat of it. */
public final class Inbox {
    /** Far more tanks than can be offering at once. The one heard from longest ago is forgotten first. */
    private static final int MAX_SENDERS = 256;

    /** Twice the fish that a tank can have on their way. */
    private static final int MAX_REPLIES = 1_024;

    /** Over all senders. A reply is forgotten with the next offer of its sender, so most have only one. */
    private static final int MAX_ALL_REPLIES = 8 * MAX_REPLIES;

    private static final int REMINDERS = 8;

    private static final class Sender {
        private final NavigableMap<Long, Reply> unconfirmed = new TreeMap<>();
        private final NavigableMap<Long, Reply> replies = new TreeMap<>();
        private long floor;
    }

    private final Overlay overlay;
    private final BiPredicate<Contact, Crossing> admit;
    private final Map<PeerId, Sender> senders = new LinkedHashMap<>(16, 0.75f, true);

    /** {@code admit} takes a fish in, or says no. */
    public Inbox(Overlay overlay, BiPredicate<Contact, Crossing> admit) {
        this.overlay = overlay;
        this.admit = admit;
    }

    /** Whether every {@link Reply} has its {@link Receipt}. Closing sooner would leave a sender unsure of its fish. */
    public boolean isSettled() {
        return senders.values().stream().allMatch(sender -> sender.unconfirmed.isEmpty());
    }

    public void receive(Contact from, Offer offer) {
        Sender sender = senders.computeIfAbsent(from.id(), unused -> new Sender());
        while (senders.size() > MAX_SENDERS || replies() >= MAX_ALL_REPLIES) {
            senders.remove(senders.keySet().iterator().next());
        }
        sender.floor = Math.max(sender.floor, offer.floor());
        sender.replies.headMap(sender.floor).clear();
        Reply reply = sender.replies.get(offer.number());
        if (reply != null) {
            overlay.send(from, reply.encode());
        } else if (offer.number() >= sender.floor && sender.replies.size() < MAX_REPLIES) {
            reply = new Reply(offer.number(), admit.test(from, offer.crossing()));
            sender.replies.put(offer.number(), reply);
            sender.unconfirmed.put(offer.number(), reply);
            remind(from, sender, reply, REMINDERS);
        }
    }

    public void receive(Contact from, Receipt receipt) {
        Sender sender = senders.get(from.id());
        if (sender != null) {
            sender.unconfirmed.remove(receipt.number());
        }
    }

    private int replies() {
        return senders.values().stream()
                .mapToInt(sender -> sender.replies.size())
                .sum();
    }

    private void remind(Contact to, Sender sender, Reply reply, int times) {
        if (times == 0) {
            sender.unconfirmed.remove(reply.number());
        } else if (sender.unconfirmed.containsKey(reply.number())) {
            overlay.send(to, reply.encode());
            overlay.after(Outbox.RETRY, () -> remind(to, sender, reply, times - 1));
        }
    }
}
