package org.aqualife.overlay;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The world's replicated store. It keeps three copies of everything, and with more than one subnet they are in at least
 * two. It holds immutable blocks, named by their hash, and small versioned entries.
 *
 * <p>Each name has one peer as its root, which decides where the copies are and which version stands. Answers come on
 * the event loop, and never before the call has returned.
 */
public interface Store {
    int MAX_BLOCK = 1024 * 1024;
    int MAX_VALUE = 4 * 1024;

    /** For each root; see {@link Entry#rank}. */
    int MAX_EXPENDABLE = 4_096;

    /**
     * Stores a block under {@code Hash.of(content)}, and says whether all its replicas have it.
     *
     * @throws IllegalArgumentException if it is empty or larger than {@link #MAX_BLOCK}
     */
    void put(Bytes content, Consumer<Boolean> stored);

    /** The answer is empty if there is no such block, or no sound copy could be reached in time. */
    void get(Hash hash, Consumer<Optional<Bytes>> content);

    /** Offers an entry, and answers with the one that stands once all replicas have it. */
    void write(Entry entry, Consumer<Reading> answer);

    /**
     * The same, but answered by the root alone. A later version of a known entry reaches the replicas with the next
     * upkeep, and is lost if the root fails first: for news that its writer repeats at each {@link
     * Application#rollCall}.
     */
    void update(Entry entry, Consumer<Reading> answer);

    /**
     * The same as {@link #update}, for an entry that was offered before. It sends only the name and version, and takes
     * longer if the root turns out not to have that version.
     */
    void renew(Entry entry, Consumer<Reading> answer);

    void read(Hash name, Consumer<Reading> answer);

    /** The entry that stands under a name, if this peer is its root. */
    Optional<Entry> rooted(Hash name);

    /** The root that last answered for a name. Passed on to {@link #expectRoot}, it saves another peer a lookup. */
    Optional<Contact> lastRoot(Hash name);

    void expectRoot(Hash name, Contact root);

    /** What this peer holds, to be saved. */
    List<Replica> replicas();

    /** Grows when a replica comes, goes or changes its rank; a new version alone does not count. */
    long replicaRevision();

    /** Offers the world what an earlier run saved. A block that does not match its hash is left out. */
    void restore(List<Replica> saved);
}
