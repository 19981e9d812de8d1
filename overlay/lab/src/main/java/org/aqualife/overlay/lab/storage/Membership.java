package org.aqualife.overlay.lab.storage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.store.Leafset;

/** The ring as one maintenance of the key-based routing layer found it. It is an oracle, and sends no messages. */
final class Membership {
    private final NavigableMap<Long, Contact> bySeat = new TreeMap<>();
    private final int reach;

    Membership(Collection<Contact> peers, int reach) {
        peers.forEach(peer -> bySeat.put(peer.key().seat(), peer));
        this.reach = reach;
    }

    static long keyOf(Hash name) {
        return name.second();
    }

    /** The first peer at or after the block's key. */
    Contact successorOf(Hash name) {
        Map.Entry<Long, Contact> next = bySeat.ceilingEntry(keyOf(name));
        return (next == null ? bySeat.firstEntry() : next).getValue();
    }

    Leafset leafsetOf(Contact peer) {
        return new Leafset(peer, following(bySeat, peer), following(bySeat.descendingMap(), peer), reach, List.of());
    }

    private List<Contact> following(NavigableMap<Long, Contact> ring, Contact peer) {
        long seat = peer.key().seat();
        List<Contact> found = new ArrayList<>();
        for (NavigableMap<Long, Contact> part : List.of(ring.tailMap(seat, false), ring.headMap(seat, false))) {
            for (Iterator<Contact> each = part.values().iterator(); each.hasNext() && found.size() < reach; ) {
                found.add(each.next());
            }
        }
        return List.copyOf(found);
    }
}
