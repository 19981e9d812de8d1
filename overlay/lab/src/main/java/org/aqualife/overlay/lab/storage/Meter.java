package org.aqualife.overlay.lab.storage;

import java.util.HashSet;
import java.util.Set;
import org.aqualife.overlay.net.wire.Codec;
import org.aqualife.overlay.store.StoreMessage.Fetch;
import org.aqualife.overlay.store.StoreMessage.Piece;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/** Counts maintenance messages, at their size in the product's wire format, and who moves blocks. */
final class Meter {
    private static final int TYPE_ID = 1;

    private final Set<Machine> movers = new HashSet<>();
    private long messages;
    private long bytes;

    /** It begins after {@code delay}, and runs for {@code duration}. */
    Meter(Simulation simulation, long delay, long duration) {
        long start = simulation.now() + delay;
        simulation.tap(sent -> {
            if (sent.time() < start || sent.time() - start >= duration) {
                return;
            }
            if (sent.message() instanceof Fetch || sent.message() instanceof Piece) {
                movers.add(sent.from());
            } else {
                messages++;
                bytes += TYPE_ID + Codec.pack((Record) sent.message()).length;
            }
        });
    }

    long messages() {
        return messages;
    }

    long bytes() {
        return bytes;
    }

    /** Peers that have asked for a block, or answered. */
    int movers() {
        return movers.size();
    }
}
