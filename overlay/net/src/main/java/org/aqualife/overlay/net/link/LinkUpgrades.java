package org.aqualife.overlay.net.link;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Replaces relayed links by direct ones without losing or reordering a message. Each end writes a last frame into the
 * tunnel, and what comes over the direct link waits until the other end's has arrived.
 */
final class LinkUpgrades {
    private static final class Upgrade {
        final Link relayed;
        final Link direct;
        final long deadline;
        final List<byte[]> held = new ArrayList<>();
        int heldBytes;

        Upgrade(long now, Link relayed, Link direct) {
            this.relayed = relayed;
            this.direct = direct;
            this.deadline = now + LinkLimits.UPGRADE_TIME;
        }

        boolean isOver(long now) {
            return relayed.isDrained()
                    || relayed.pipe.isClosing()
                    || now >= deadline
                    || heldBytes > LinkLimits.QUEUE_BYTES / 4;
        }
    }

    private final Consumer<Link> end;
    private final BiConsumer<Link, byte[]> read;
    private final List<Upgrade> pending = new ArrayList<>();

    LinkUpgrades(Consumer<Link> end, BiConsumer<Link, byte[]> read) {
        this.end = end;
        this.read = read;
    }

    boolean isEmpty() {
        return pending.isEmpty();
    }

    void begin(long now, Link relayed, Link direct) {
        relayed.write(Frame.signal(Frame.SWITCH));
        pending.add(new Upgrade(now, relayed, direct));
    }

    /** True if the frame has to wait, and has been kept. */
    boolean hold(Link link, byte[] sealed) {
        for (Upgrade upgrade : pending) {
            if (upgrade.direct.equals(link)) {
                upgrade.heldBytes += sealed.length;
                return upgrade.held.add(sealed);
            }
        }
        return false;
    }

    void advance(long now) {
        for (Upgrade upgrade : List.copyOf(pending)) {
            if (upgrade.isOver(now)) {
                pending.remove(upgrade);
                end.accept(upgrade.relayed);
                upgrade.held.forEach(frame -> read.accept(upgrade.direct, frame));
            }
        }
    }
}
