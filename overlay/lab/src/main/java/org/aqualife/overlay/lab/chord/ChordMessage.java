package org.aqualife.overlay.lab.chord;

import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.jspecify.annotations.Nullable;

public sealed interface ChordMessage extends Message {
    /** Why a successor is looked for. */
    enum Purpose {
        JOIN,
        FINGER,
        LOOKUP
    }

    /** Part of a search for the successor of a key. */
    sealed interface Search extends ChordMessage {
        Purpose purpose();
    }

    /** Passed on until it reaches the key's predecessor. {@code number} is the asker's, {@code receipt} the sender's. */
    record FindSuccessor(Purpose purpose, Contact asker, long number, long key, int hops, long receipt)
            implements Search {}

    /** The next hop is alive, and has taken the search over. */
    record Taken(Purpose purpose, long receipt) implements Search {}

    record SuccessorFound(Purpose purpose, long number, Contact successor, int hops) implements Search {}

    /** The first of the three messages of a stabilisation. */
    record GetPredecessor() implements ChordMessage {}

    /** The second. The successor list rides along. */
    record Predecessor(@Nullable Contact predecessor, List<Contact> successors) implements ChordMessage {}

    /** The third: the sender thinks that it may be the receiver's predecessor. */
    record Notify() implements ChordMessage {}

    /** The paper's {@code check_predecessor}. */
    record Ping() implements ChordMessage {}

    record Pong() implements ChordMessage {}

    /** A voluntary departure, which tells each neighbour of the other. */
    record Leaving(@Nullable Contact predecessor, List<Contact> successors) implements ChordMessage {}
}
