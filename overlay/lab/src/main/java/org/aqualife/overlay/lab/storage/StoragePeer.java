package org.aqualife.overlay.lab.storage;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Replica;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.lab.rival.Rival;
import org.aqualife.overlay.peer.PeerSettings;
import org.aqualife.overlay.store.StoreMessage.Piece;
import org.aqualife.overlay.testkit.sim.Machine;

/** A peer of either strategy. It hears of its leafset from the membership layer, and gets blocks through a downlink. */
abstract class StoragePeer extends Rival {
    private final BiConsumer<Contact, Piece> downlink;

    /** @param downlink takes a block as it begins to arrive, and passes it to {@link #handle} when it has */
    StoragePeer(PeerSettings settings, Network network, RandomGenerator random, BiConsumer<Contact, Piece> downlink) {
        super(settings, network, random);
        this.downlink = downlink;
    }

    /** Does nothing if the machine has failed. */
    static void tell(Machine machine, Consumer<StoragePeer> event) {
        machine.execute(() -> event.accept(machine.stateAs(StoragePeer.class)));
    }

    /** @param anyGone whether the ring has lost a peer since the last time */
    abstract void learn(Membership membership, boolean anyGone);

    /** Takes the blocks that it holds when the experiment begins. */
    abstract void load(List<Replica> blocks);

    abstract List<Replica> blocks();

    abstract void handle(Contact from, Message message);

    @Override
    protected final void receive(Contact from, Message message) {
        if (message instanceof Piece piece && piece.content().size() > 0) {
            downlink.accept(from, piece);
        } else {
            handle(from, message);
        }
    }
}
