package org.aqualife.overlay.lab.voted;

import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.jspecify.annotations.Nullable;

/** The messages of the directory, the vote and the repair. */
sealed interface VotedMessage extends Message {
    record Post(Contact process) implements VotedMessage {}

    record Withdraw(Contact process) implements VotedMessage {}

    record Query(int number, List<Long> ids) implements VotedMessage {}

    /** The processes that have the ids of a query, and the last id in use. */
    record Resolved(int number, List<Contact> processes, long last) implements VotedMessage {}

    /** A change to the ring between two processes, which cuts out those that it bypasses. */
    record Motion(int round, Kind kind, Contact left, Contact right, List<Contact> bypassed) implements VotedMessage {}

    enum Kind {
        JOIN,
        LEAVE,
        /** Closes the ring over a right neighbour that has fallen silent. */
        MEND
    }

    /** A vote against may name a process that the motion has overlooked. */
    record Vote(int round, boolean inFavour, @Nullable Contact overlooked) implements VotedMessage {}

    /** In place of a vote, from a process that has left. */
    record Absent(int round) implements VotedMessage {}

    record Decision(int round, boolean carried) implements VotedMessage {}

    /** "You are my right neighbour." */
    record Hello() implements VotedMessage {}

    record Alive() implements VotedMessage {}

    record Repair(Contact leftOut) implements VotedMessage {}

    /** Makes the contact of Theorem 2.2.1, after so many applications of f or g. */
    record Greeting(int steps) implements VotedMessage {}
}
