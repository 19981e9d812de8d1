package org.aqualife.overlay.store;

import java.util.List;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Version;
import org.aqualife.overlay.host.Message;
import org.jspecify.annotations.Nullable;

public sealed interface StoreMessage extends Message {
    /** With {@code durable}, the answer waits until every replica has the entry. */
    record Write(long request, Entry entry, boolean durable) implements StoreMessage {}

    /** Stands for a {@link Write} of an entry that the root is likely to have. If it has another version, it declines. */
    record Renew(long request, Stamp stamp) implements StoreMessage {}

    record Read(long request, Hash name) implements StoreMessage {}

    /**
     * From the root. {@code holders} have the content if the entry stands for a block. A {@link Write} that stands, as
     * nearly all do, is answered without the entry.
     */
    record Answer(long request, @Nullable Entry entry, List<Contact> holders) implements StoreMessage {}

    /** The sender is not the root or needs the whole entry, or, if {@code full}, it is the root and has no room. */
    record Declined(long request, boolean full) implements StoreMessage {}

    /** A root that does not know a name asks its leafset. Whoever holds it answers with {@link NewRoot}. */
    record Search(Hash name) implements StoreMessage {}

    /**
     * The paper's STORE elements for one replica. It renews the lease of everything that the receiver holds for this
     * root, so only what has changed is listed.
     *
     * @param afresh the two digests have differed: what the receiver holds for this root starts again from this list
     * @param released what the receiver may delete
     */
    record Keep(boolean afresh, List<Item> items, List<Stamp> released) implements StoreMessage {}

    /**
     * The answer to {@link Keep}, and the notice that a block has arrived.
     *
     * @param afresh repeats the keep's
     * @param digest sums up the names of all that the sender holds for this root
     * @param refused what it has no room for
     */
    record Kept(boolean afresh, List<Stamp> held, List<Hash> refused, long digest) implements StoreMessage {}

    /**
     * The paper's NEW ROOT elements. They also ask what is to become of a replica whose lease has ended: the root
     * keeps it, releases it, or, if the entry is news to it, has just got it back.
     */
    record NewRoot(List<Item> items) implements StoreMessage {}

    /** Asks for one piece of a block. The next is asked for only when it has come, so a link is never crowded. */
    record Fetch(Hash name, int offset) implements StoreMessage {}

    /** Empty if the sender does not have the block. */
    record Piece(Hash name, int offset, Bytes content) implements StoreMessage {}

    /**
     * From a peer that is leaving: the next part of all that it holds, and of what others that are leaving have given it.
     *
     * @param number counts the sender's messages of this kind
     * @param stayers peers that are known not to be leaving
     */
    record Handoff(int number, List<Item> items, List<Contact> stayers) implements StoreMessage {}

    /**
     * The answer to {@link Handoff}.
     *
     * @param leaving the sender is leaving too, and only passes the items on
     * @param fetching the sender does not have the content of all blocks yet
     */
    record HandoffAck(int number, boolean leaving, boolean fetching) implements StoreMessage {}

    /** An entry, and peers that hold it. In a {@link Keep} they are named only for a block, to fetch it from. */
    record Item(Entry entry, List<Contact> holders) {}

    record Stamp(Hash name, Version version) {
        static Stamp of(Entry entry) {
            return new Stamp(entry.name(), entry.version());
        }
    }
}
