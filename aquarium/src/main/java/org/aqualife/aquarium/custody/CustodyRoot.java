package org.aqualife.aquarium.custody;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.aqualife.aquarium.custody.Custody.Held;
import org.aqualife.aquarium.encoding.TankMessage;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Timer;
import org.aqualife.overlay.loop.Timing;
import org.jspecify.annotations.Nullable;

/**
 * The root's side of custody, for the records that fall to this peer.
 *
 * <p>A record may be out of date, so silence alone revives nothing. The root sends a {@code CustodyQuery} to the tank
 * on record, and follows the answers from tank to tank until one has the fish, never got it, or is gone.
 */
public final class CustodyRoot {
    /** Without a roll call, a tank may be silent about a fish for this long. */
    static final long LEASE = 2 * CustodyHolder.RENEWAL + 2_000;

    /** However quickly a tank is found gone, the one that really has the fish gets this long to say so. */
    private static final long GRACE = 1_500;

    /** Watches one fish: when its claim is overdue, queries the holder, and revives the fish if it is missing. */
    private final class Inquiry {
        private final Hash name;
        private final Held record;
        private Contact holder;
        private @Nullable Timer timer;
        private long due;
        private int questions;
        private long askedSince;
        private boolean missing;

        Inquiry(Hash name, Held record) {
            this.name = name;
            this.record = record;
            this.holder = record.holder();
        }

        void heardFrom(Contact tank) {
            holder = tank;
            questions = 0;
            missing = false;
            // A claim that arrives just after a roll call may have been sent before it, so it earns no full lease.
            boolean mayBeOld = overlay.now() - rollCallAt < Timing.ROLL_CALL_ANSWER / 2;
            schedule(mayBeOld ? Timing.ROLL_CALL_LIMIT : LEASE);
        }

        /**
         * The holder is lost, or has answered that the fish never came. With no {@code CustodyQuery} since the last claim,
         * that is older than the claim, and ignored. Otherwise the back-off between queries is cut short.
         */
        void foundMissing() {
            if (questions > 0) {
                missing = true;
                scheduleWithin(Timing.STORE_RETRY);
            }
        }

        void scheduleWithin(long delay) {
            if (due > overlay.now() + delay) {
                schedule(delay);
            }
        }

        void schedule(long delay) {
            close();
            due = overlay.now() + delay;
            timer = overlay.after(delay, this::inquire);
        }

        void close() {
            if (timer != null) {
                timer.cancel();
            }
        }

        private void inquire() {
            if (overlay.store().rooted(name).isEmpty()) {
                inquiries.remove(record.id());
                return;
            }
            askedSince = questions == 0 ? overlay.now() : askedSince;
            if (missing && overlay.now() - askedSince >= GRACE) {
                schedule(Timing.FIRST_RETRY);
                revive.accept(record.fish());
                return;
            }
            overlay.send(
                    holder,
                    new TankMessage.CustodyQuery(record.toEntry(), overlay.now() - askedSince >= GRACE / 2).encode());
            if (!missing) {
                overlay.check(holder);
            }
            schedule(Timing.STORE_RETRIES.waitAfter(questions++));
        }
    }

    private final Overlay overlay;
    private final Consumer<Fish> revive;
    private final Map<FishId, Inquiry> inquiries = new LinkedHashMap<>();
    private long rollCallAt = Long.MIN_VALUE / 2;

    /** {@code revive} is called again and again until some tank has claimed a later generation. */
    public CustodyRoot(Overlay overlay, Consumer<Fish> revive) {
        this.overlay = overlay;
        this.revive = revive;
    }

    /** The living fish whose root this peer is. Each fish has one root, wherever it swims. */
    public List<Fish> fish() {
        return inquiries.values().stream()
                .filter(each -> overlay.store().rooted(each.name).isPresent())
                .map(each -> each.record.fish())
                .toList();
    }

    public void offered(@Nullable Contact writer, Entry offered, @Nullable Entry before) {
        Custody claim = Custody.from(offered).orElse(null);
        if (claim == null) {
            return;
        }
        Custody earlier = Custody.from(before).orElse(claim);
        Custody standing = earlier.supersedes(claim) ? earlier : claim;
        Custody beaten = earlier.supersedes(claim) ? claim : earlier;
        if (standing.supersedes(beaten) && beaten instanceof Held loser && !hasGivenUp(loser, standing, writer)) {
            overlay.send(loser.holder(), new TankMessage.CustodyUpdate(standing.toEntry()).encode());
        }
        Inquiry open = inquiries.get(claim.id());
        if (open != null && (before == null || standing.supersedes(open.record))) {
            open.close();
            inquiries.remove(claim.id());
            open = null;
        }
        if (standing instanceof Held held) {
            if (open == null) {
                open = new Inquiry(offered.name(), held);
                inquiries.put(held.id(), open);
                open.schedule(writer == null ? Timing.STORE_BATCH : 0);
            }
            if (writer != null && !open.record.supersedes(claim) && open.record.isWith(writer)) {
                open.heardFrom(writer);
            } else if (writer != null && !open.record.supersedes(claim)) {
                // Another tank reports a record only when it misses the tank that is named in it.
                open.scheduleWithin(Timing.STORE_RETRY);
            }
        }
    }

    /** After a fault, a tank may hold a revived copy of the very generation that it once handed over. */
    private boolean hasGivenUp(Held loser, Custody standing, @Nullable Contact writer) {
        boolean calm = writer != null && overlay.now() - rollCallAt > LEASE;
        return calm && standing instanceof Held winner && winner.cameFrom(loser);
    }

    public void receive(Contact from, TankMessage.CustodyAnswer answer) {
        Inquiry open = inquiries.get(answer.fish());
        if (open == null || !open.record.isWith(from)) {
            return;
        }
        Custody known = Custody.from(answer.record()).orElse(null);
        if (known == null) {
            open.foundMissing();
        } else if (known.supersedes(open.record)) {
            follow(open, known);
        } else if (!open.record.supersedes(known)) {
            open.heardFrom(from);
        }
    }

    /** A record that names this tank is not stored: coming from this tank, it would pass for a claim to the fish. */
    private void follow(Inquiry open, Custody later) {
        if (later instanceof Held held && held.isWith(overlay.self())) {
            open.close();
            Inquiry next = new Inquiry(open.name, held);
            inquiries.put(held.id(), next);
            next.schedule(0);
        } else {
            overlay.store().update(later.toEntry(), unused -> {});
        }
    }

    public void rollCall() {
        rollCallAt = overlay.now();
        inquiries.values().forEach(open -> open.scheduleWithin(Timing.ROLL_CALL_LIMIT));
    }

    public void lost(PeerId tank) {
        for (Inquiry open : inquiries.values()) {
            if (open.holder.id().equals(tank)) {
                open.foundMissing();
                // A claim that was held up may have come after the roll call, and begun a whole lease.
                open.scheduleWithin(Timing.ROLL_CALL_LIMIT);
            }
        }
    }
}
