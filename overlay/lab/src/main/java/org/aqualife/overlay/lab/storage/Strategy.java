package org.aqualife.overlay.lab.storage;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.store.Leafset;
import org.aqualife.overlay.store.StoreMessage.Piece;
import org.aqualife.overlay.testkit.sim.Machine;

/** The two replication strategies. */
enum Strategy {
    RELAX_DHT("RelaxDHT"),
    PAST("PAST");

    final String title;

    Strategy(String title) {
        this.title = title;
    }

    Machine.Protocol protocol(BiConsumer<Contact, Piece> downlink) {
        return (settings, network, random) -> switch (this) {
            case RELAX_DHT -> new RelaxDhtPeer(settings, network, random, downlink);
            case PAST -> new PastPeer(settings, network, random, downlink);
        };
    }

    /** Where a block lies once it has been put, given the leafset of its key's successor. */
    List<Contact> firstHolders(Hash name, Leafset around, RandomGenerator random) {
        return switch (this) {
            case RELAX_DHT -> RelaxDhtPeer.firstHolders(around, random);
            case PAST -> PastPeer.closest(name, around.centre());
        };
    }
}
