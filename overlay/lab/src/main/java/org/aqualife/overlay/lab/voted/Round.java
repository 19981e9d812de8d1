package org.aqualife.overlay.lab.voted;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.voted.VotedMessage.Motion;

/** One run of the decision algorithm of section 2.3, as the process that moved it counts the votes. */
final class Round {
    final Motion motion;

    private final List<Contact> committee;
    private final Set<Contact> inFavour = new HashSet<>();

    /** The committee includes the mover. */
    Round(Motion motion, List<Contact> committee) {
        this.motion = motion;
        this.committee = committee;
    }

    void approve(Contact voter) {
        inFavour.add(voter);
    }

    /** Whether ⌈N/2⌉ votes are in. A vote against ends the round, so all of them are in favour. */
    boolean hasQuorum() {
        return 2 * inFavour.size() >= committee.size();
    }

    /** The thesis asks only for the quorum, which bystanders could make up while a neighbour is dead or taken. */
    boolean isCarried() {
        return hasQuorum() && inFavour.contains(motion.left()) && inFavour.contains(motion.right());
    }

    List<Contact> silent() {
        return committee.stream().filter(voter -> !inFavour.contains(voter)).toList();
    }
}
