package org.aqualife.overlay.lab.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Replica;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.peer.PeerSettings;
import org.aqualife.overlay.store.Leafset;
import org.aqualife.overlay.store.ReplicatedStore;
import org.aqualife.overlay.store.RootLocator;
import org.aqualife.overlay.store.StoreMessage;
import org.aqualife.overlay.store.StoreMessage.Piece;

/** The product's store, with the paper's leafset and period. */
final class RelaxDhtPeer extends StoragePeer {
    /** Two hops and the answer. */
    private static final long LOOKUP = 3 * Setting.GREATEST_DELAY;

    private final ReplicatedStore store;
    private Membership membership = new Membership(List.of(self()), 0);
    private Leafset leafset = membership.leafsetOf(self());
    private Range range = new Range(0, 0);

    RelaxDhtPeer(PeerSettings settings, Network network, RandomGenerator random, BiConsumer<Contact, Piece> downlink) {
        super(settings, network, random, downlink);
        // A peer that fails drops out of the leafset, so there is nobody to suspect or to check.
        store = new ReplicatedStore(
                loop(), Setting.TIMING, new Successors(), () -> leafset, peer -> false, peer -> {}, overlay -> {});
    }

    /** As a root would choose them. */
    static List<Contact> firstHolders(Leafset ofRoot, RandomGenerator random) {
        List<Contact> centre = new ArrayList<>(ofRoot.centre());
        return Stream.generate(() -> centre.remove(random.nextInt(centre.size())))
                .limit(Setting.COPIES)
                .toList();
    }

    @Override
    protected void begin() {}

    @Override
    void learn(Membership latest, boolean anyGone) {
        membership = latest;
        Leafset before = leafset;
        leafset = latest.leafsetOf(self());
        if (!leafset.equals(before)) {
            range = new Range(
                    leafset.predecessors().get(0).key().seat() + 1, self().key().seat());
            store.ringChanged();
        }
        if (anyGone) {
            store.rollCall();
        }
    }

    @Override
    void load(List<Replica> blocks) {
        store.restore(blocks);
    }

    @Override
    List<Replica> blocks() {
        return store.replicas();
    }

    @Override
    void handle(Contact from, Message message) {
        store.receive(from, (StoreMessage) message);
    }

    private final class Successors implements RootLocator {
        @Override
        public boolean isSelf(Hash name) {
            return range.contains(name);
        }

        @Override
        public Optional<Contact> inSight(Hash name) {
            Contact root = membership.successorOf(name);
            return isSelf(name)
                            || leafset.successors().contains(root)
                            || leafset.predecessors().contains(root)
                    ? Optional.of(root)
                    : Optional.empty();
        }

        @Override
        public void lookUp(Hash name, Consumer<Optional<Contact>> answer) {
            after(LOOKUP, () -> answer.accept(Optional.of(membership.successorOf(name))));
        }
    }
}
