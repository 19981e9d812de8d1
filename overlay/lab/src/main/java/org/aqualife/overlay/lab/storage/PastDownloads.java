package org.aqualife.overlay.lab.storage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Version;
import org.aqualife.overlay.store.BlockTransfers;

/**
 * The blocks that a PAST peer lacks. It chooses the next block and its supplier at random and at the last moment, which
 * spreads the load, and wastes nothing on a block that has left its range while it waited.
 */
final class PastDownloads {
    private final BlockTransfers transfers;
    private final RandomGenerator random;
    private final Predicate<Hash> needed;
    private final Consumer<Bytes> arrived;

    /** Of blocks that wait or are under way. */
    private final Map<Hash, Set<Contact>> suppliers = new HashMap<>();

    private final List<Hash> waiting = new ArrayList<>();

    PastDownloads(BlockTransfers transfers, RandomGenerator random, Predicate<Hash> needed, Consumer<Bytes> arrived) {
        this.transfers = transfers;
        this.random = random;
        this.needed = needed;
        this.arrived = arrived;
    }

    void offered(Contact supplier, List<Hash> names) {
        for (Hash name : names) {
            if (needed.test(name)) {
                if (!suppliers.containsKey(name)) {
                    waiting.add(name);
                }
                suppliers.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(supplier);
            }
        }
        beginNext();
    }

    private void beginNext() {
        while (!waiting.isEmpty() && suppliers.size() - waiting.size() < BlockTransfers.MAX_ACTIVE) {
            Hash name = waiting.remove(random.nextInt(waiting.size()));
            if (needed.test(name)) {
                fetch(name);
            } else {
                suppliers.remove(name);
            }
        }
    }

    private void fetch(Hash name) {
        List<Contact> order = new ArrayList<>(Objects.requireNonNull(suppliers.get(name)));
        Collections.rotate(order, random.nextInt(order.size()));
        transfers.fetch(new Entry(name, Version.BLOCK, Bytes.EMPTY, Setting.BLOCK_BYTES, 0), order, content -> {
            suppliers.remove(name);
            content.ifPresent(arrived);
            beginNext();
        });
    }
}
