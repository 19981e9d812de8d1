package org.aqualife.overlay.ring;

import java.util.List;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;

/** A list of peers in these messages starts next to the sender and leads away from it. */
public sealed interface RingMessage extends Message {
    /** Step one of a join: the sender owns no range, and asks for its part of the receiver's. */
    record Join() implements RingMessage {}

    /** The range from the first of {@code predecessors} to the joiner is now the joiner's. */
    record JoinOk(List<Contact> predecessors, List<Contact> successors) implements RingMessage {}

    /** The joiner's key is not in the sender's range; this peer is closer to it. */
    record Goto(Contact peer) implements RingMessage {}

    /** The sender is joining itself, or the range in question is under repair. */
    record TryLater() implements RingMessage {}

    /** The sender has the receiver as its predecessor: step two of a join, and the acceptance of a {@link Fix}. */
    record NewSuccessor(List<Contact> successors) implements RingMessage {}

    /** The sender does not have the receiver as its successor, and may be struck from its predecessor list. */
    record JoinAck() implements RingMessage {}

    /** A peer that lies between the sender and the receiver, and so may be the better neighbour. */
    record Hint(Contact peer) implements RingMessage {}

    /** The sender is in a ring already, and wants the receiver as its successor. */
    record Fix() implements RingMessage {}

    /** The refusal of a {@link Fix}: the {@code closer} peers come first. The asker may still hang on as a branch. */
    record Redirect(List<Contact> closer, List<Contact> successors) implements RingMessage {}

    /** Travels clockwise to the gap where a peer of another ring belongs. */
    record Merge(Contact stranger) implements RingMessage {}

    /**
     * A sign of life that also states how the sender sees the receiver, so that a lost message is noticed.
     *
     * @param editions by {@link FeedTopic} number, the edition that the sender holds from the receiver, or 0
     * @param rollCalls those that the sender has heard lately; none on a quiet ring
     */
    record Heartbeat(boolean toSuccessor, boolean toPredecessor, List<Integer> editions, List<Integer> rollCalls)
            implements RingMessage {}

    /** News for a neighbour on one {@link FeedTopic}. For successors, it is the paper's {@code upd_succlist}. */
    record Bulletin(int topic, int edition, List<Contact> peers) implements RingMessage {}
}
