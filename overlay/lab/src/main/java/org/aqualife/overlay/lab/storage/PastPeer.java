package org.aqualife.overlay.lab.storage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Replica;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.lab.storage.PastMessage.Missing;
import org.aqualife.overlay.lab.storage.PastMessage.Safe;
import org.aqualife.overlay.lab.storage.PastMessage.Summary;
import org.aqualife.overlay.lab.storage.PastMessage.Surplus;
import org.aqualife.overlay.peer.PeerSettings;
import org.aqualife.overlay.store.BlockTransfers;
import org.aqualife.overlay.store.Leafset;
import org.aqualife.overlay.store.StoreMessage.Fetch;
import org.aqualife.overlay.store.StoreMessage.Piece;

/**
 * PAST, as section 2.1 describes it: a block belongs on the three peers closest to its key, and each peer finds what it
 * lacks by sending a Bloom filter to its leafset. The paper does not say when a copy is deleted; here that waits until
 * all three have theirs.
 */
final class PastPeer extends StoragePeer {
    private final NavigableMap<Long, Replica> held = new TreeMap<>();
    private final BlockTransfers transfers = new BlockTransfers(loop(), Setting.TIMING, this::send);
    private final PastDownloads downloads = new PastDownloads(transfers, random(), this::lacks, this::keep);

    /** Who has vouched for each surplus block in this round. */
    private final Map<Hash, Set<Contact>> vouchers = new HashMap<>();

    private List<Contact> leafset = List.of();
    private Range range = new Range(0, 0);

    PastPeer(PeerSettings settings, Network network, RandomGenerator random, BiConsumer<Contact, Piece> downlink) {
        super(settings, network, random, downlink);
    }

    static List<Contact> closest(Hash name, List<Contact> peers) {
        return peers.stream()
                .sorted(Comparator.comparingLong(peer -> Math.abs(peer.key().seat() - Membership.keyOf(name))))
                .limit(Setting.COPIES)
                .toList();
    }

    @Override
    protected void begin() {
        after(random().nextLong(Setting.DHT_PERIOD), this::beginPeriod);
    }

    /** The product's store does not wait for its period when the leafset changes, so neither does this. */
    @Override
    void learn(Membership membership, boolean anyGone) {
        Leafset latest = membership.leafsetOf(self());
        List<Contact> others =
                latest.members().stream().filter(peer -> !peer.is(self())).toList();
        if (!others.equals(leafset)) {
            leafset = others;
            long seat = self().key().seat();
            long before = latest.predecessors().get(Setting.COPIES - 1).key().seat();
            long after = latest.successors().get(Setting.COPIES - 1).key().seat();
            // Past the midpoint to its third neighbour, three peers are closer to a key than this one.
            range = new Range(seat - ((seat - before) >>> 1), seat + ((after - seat) >>> 1));
            after(0, this::maintain);
        }
    }

    @Override
    void load(List<Replica> blocks) {
        blocks.forEach(block -> held.put(Membership.keyOf(block.entry().name()), block));
    }

    @Override
    List<Replica> blocks() {
        return List.copyOf(held.values());
    }

    @Override
    void handle(Contact from, Message message) {
        if (message instanceof Summary summary) {
            List<Hash> missing = namesIn(summary.range())
                    .filter(name -> !summary.held().mayContain(name))
                    .toList();
            if (!missing.isEmpty()) {
                send(from, new Missing(missing));
            }
        } else if (message instanceof Missing missing) {
            downloads.offered(from, missing.names());
        } else if (message instanceof Surplus surplus) {
            downloads.offered(from, surplus.names());
            List<Hash> safe = surplus.names().stream()
                    .filter(name -> range.contains(name) && !lacks(name))
                    .toList();
            send(from, new Safe(safe));
        } else if (message instanceof Safe safe) {
            safe.names().forEach(name -> vouched(from, name));
        } else if (message instanceof Fetch fetch) {
            Optional<Replica> block = Optional.ofNullable(held.get(Membership.keyOf(fetch.name())));
            transfers.serve(from, fetch, block.map(Replica::content));
        } else if (message instanceof Piece piece) {
            transfers.receive(from, piece);
        }
    }

    private void beginPeriod() {
        maintain();
        after(Setting.DHT_PERIOD, this::beginPeriod);
    }

    private void maintain() {
        List<Hash> names =
                held.values().stream().map(block -> block.entry().name()).toList();
        Summary summary = new Summary(range, BloomFilter.of(names, random().nextLong()));
        leafset.forEach(peer -> send(peer, summary));

        vouchers.clear();
        Map<Contact, List<Hash>> surplus = new LinkedHashMap<>();
        for (Hash name : names) {
            if (!range.contains(name)) {
                closest(name, leafset)
                        .forEach(peer -> surplus.computeIfAbsent(peer, unused -> new ArrayList<>())
                                .add(name));
            }
        }
        surplus.forEach((peer, its) -> send(peer, new Surplus(its)));
    }

    private void vouched(Contact by, Hash name) {
        Set<Contact> all = vouchers.computeIfAbsent(name, unused -> new HashSet<>());
        all.add(by);
        if (all.size() == Setting.COPIES && !range.contains(name)) {
            held.remove(Membership.keyOf(name));
        }
    }

    private Stream<Hash> namesIn(Range keys) {
        Stream<Replica> blocks = keys.from() <= keys.to()
                ? held.subMap(keys.from(), true, keys.to(), true).values().stream()
                : Stream.concat(
                        held.tailMap(keys.from(), true).values().stream(),
                        held.headMap(keys.to(), true).values().stream());
        return blocks.map(block -> block.entry().name());
    }

    private boolean lacks(Hash name) {
        return range.contains(name) && !held.containsKey(Membership.keyOf(name));
    }

    private void keep(Bytes content) {
        load(List.of(new Replica(Entry.forBlock(content), content)));
    }
}
