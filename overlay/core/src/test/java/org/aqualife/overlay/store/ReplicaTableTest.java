package org.aqualife.overlay.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Replica;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timers;
import org.aqualife.overlay.store.StoreMessage.Item;
import org.aqualife.overlay.store.StoreMessage.NewRoot;
import org.junit.jupiter.api.Test;

class ReplicaTableTest {
    private final Contact self = peer(1);
    private final List<Contact> chosen = List.of(peer(2), peer(3), peer(4));
    private final Bytes content = Bytes.of(new byte[] {1, 2, 3});
    private final Entry block = Entry.forBlock(content);

    private final Timers timers = new Timers();
    private final Loop loop = new Loop(self, null, timers, new SplittableRandom(1));
    private final List<StoreMessage> sent = new ArrayList<>();
    private final StoreSender sender = new StoreSender(loop, (from, message) -> sent.add(message));
    private final ReplicaTable replicas = new ReplicaTable(
            loop, StoreTiming.STANDARD, sender, null, new BlockTransfers(loop, StoreTiming.STANDARD, sender::send));

    private static Contact peer(int number) {
        return new Contact(new PeerId(number, 0), new Key(0, number), "p" + number, List.of());
    }

    private List<Contact> holdersOffered() {
        replicas.search(self, block.name());
        timers.runOne();
        return ((NewRoot) sent.get(0)).items().get(0).holders();
    }

    /** The replicas that it chose may never have fetched the block, and then its own copy is the last. */
    @Test
    void aFormerRootThatHasABlockNamesItselfBeforeTheReplicasThatItChose() {
        replicas.restore(new Replica(block, content));
        replicas.handOn(new Item(block, chosen));

        assertThat(holdersOffered()).containsExactly(self, peer(2), peer(3), peer(4));
    }

    @Test
    void aFormerRootWithoutTheBlockNamesOnlyThem() {
        replicas.handOn(new Item(block, chosen));

        assertThat(holdersOffered()).isEqualTo(chosen);
    }

    @Test
    void aBlockFromDiskFillsAnEntryThatWasHandedOnWithoutIt() {
        replicas.handOn(new Item(block, chosen));
        replicas.restore(new Replica(block, content));

        assertThat(replicas.block(block.name())).contains(content);
    }
}
