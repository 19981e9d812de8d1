package org.aqualife.overlay.store;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.store.RootRecord.Copy;

/**
 * Chooses replicas, for one moment's leafset. New ones come from its centre, and stay for as long as they are in the
 * leafset at all: that is why a join moves next to nothing.
 */
final class ReplicaPlacement {
    static final int REPLICAS = 3;

    private final Loop loop;
    private final StoreTiming timing;
    private final Predicate<Contact> suspected;

    private final List<Contact> leafset;
    private final Map<PeerId, Contact> members = new HashMap<>();
    private final List<Contact> centre;

    private final List<Contact> outsiders;

    ReplicaPlacement(Loop loop, StoreTiming timing, Leafset around, Predicate<Contact> suspected) {
        this.loop = loop;
        this.timing = timing;
        this.suspected = suspected;

        leafset = around.members();
        leafset.forEach(peer -> members.putIfAbsent(peer.id(), peer));
        centre = around.centre();
        outsiders = Stream.concat(centre.stream(), around.edgePeers().stream())
                .filter(peer -> isOutside(peer) && !loop.isSelf(peer))
                .distinct()
                .toList();
    }

    /** Everyone who might hold a replica for this peer, itself included. */
    List<Contact> everyone() {
        return Stream.concat(leafset.stream(), outsiders.stream()).distinct().toList();
    }

    /** Takes a peer that holds the entry already, if there is a use for it. */
    void adopt(RootRecord record, Contact holder) {
        dropUnfit(record);
        if (record.copies.size() < REPLICAS && record.copyAt(holder.id()).isEmpty()) {
            record.copies.add(new Copy(holder));
            dropUnfit(record);
        }
    }

    void complete(RootRecord record) {
        dropUnfit(record);
        if (loop.now() - record.refusedAt > timing.lease()) {
            record.refusals.clear();
        }
        List<Copy> copies = record.copies;
        if (!outsiders.isEmpty() && copies.stream().noneMatch(copy -> isOutside(copy.holder))) {
            pick(outsiders, record).ifPresent(peer -> force(record, peer));
        }
        for (int missing = REPLICAS - copies.size(); missing > 0; missing--) {
            pick(centre, record).or(() -> pick(leafset, record)).ifPresent(peer -> copies.add(new Copy(peer)));
        }
        // A root that is alone in its subnet could otherwise put all three into the next one.
        if (copies.size() == REPLICAS
                && isOutside(copies.get(0).holder)
                && copies.stream().allMatch(copy -> copy.holder.sharesSubnetWith(copies.get(0).holder))) {
            pick(List.of(loop.self()), record).ifPresent(peer -> force(record, peer));
        }
    }

    private void dropUnfit(RootRecord record) {
        boolean distantKept = false;
        for (Iterator<Copy> each = record.copies.iterator(); each.hasNext(); ) {
            Copy copy = each.next();
            Contact member = members.get(copy.holder.id());
            boolean distant = member == null;
            copy.holder = member == null ? copy.holder : member;
            if (suspected.test(copy.holder) || (distant && (distantKept || !isOutside(copy.holder)))) {

                each.remove();
            } else {
                distantKept |= distant;
            }
        }
    }

    private void force(RootRecord record, Contact peer) {
        if (record.copies.size() == REPLICAS) {
            record.copies.remove(REPLICAS - 1);
        }
        record.copies.add(new Copy(peer));
    }

    private Optional<Contact> pick(List<Contact> candidates, RootRecord record) {
        List<Contact> free = candidates.stream()
                .filter(peer -> record.copyAt(peer.id()).isEmpty()
                        && !suspected.test(peer)
                        && !record.refusals.contains(peer.id()))
                .toList();
        return free.isEmpty()
                ? Optional.empty()
                : Optional.of(free.get(loop.random().nextInt(free.size())));
    }

    private boolean isOutside(Contact peer) {
        return !peer.sharesSubnetWith(loop.self());
    }
}
