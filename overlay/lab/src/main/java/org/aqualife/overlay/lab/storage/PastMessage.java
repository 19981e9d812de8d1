package org.aqualife.overlay.lab.storage;

import java.util.List;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.host.Message;

/** PAST's maintenance. Blocks travel in the store's own messages. */
sealed interface PastMessage extends Message {
    /** To the whole leafset: the keys for which the sender is among the closest peers, and the blocks that it has. */
    record Summary(Range range, BloomFilter held) implements PastMessage {}

    /** The answer, unless it would be empty: blocks in that range that the filter lacks. */
    record Missing(List<Hash> names) implements PastMessage {}

    /** To the closest peers of blocks that the sender holds outside its range. */
    record Surplus(List<Hash> names) implements PastMessage {}

    /** The answer: those that the sender has, in its own range. */
    record Safe(List<Hash> names) implements PastMessage {}
}
