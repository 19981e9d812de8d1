package org.aqualife.aquarium.wall;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aqualife.overlay.PeerId;

/**
 * The ring as one walk round it found it.
 *
 * @param members in ring order, from the lowest key, so each subnet's tanks are together and run from left to right
 * @param complete false if the walk ended at a side under repair, or after as many tanks as fit into one message
 */
public record Survey(List<Member> members, boolean complete) {
    public Survey {
        members = members.stream()
                .sorted(Comparator.comparing(Member::key).thenComparing(Member::id))
                .toList();
    }

    public Optional<Member> member(PeerId id) {
        return members.stream().filter(member -> member.id().equals(id)).findFirst();
    }

    /** The tanks of a member's subnet, itself included, from left to right. */
    public List<Member> chainOf(Member member) {
        return members.stream()
                .filter(other -> other.key().subnet() == member.key().subnet())
                .toList();
    }

    /** Its place in its chain, from 1. */
    public int positionOf(Member member) {
        return chainOf(member).indexOf(member) + 1;
    }

    /** Whether a neighbour is in another subnet. */
    public boolean isEdge(Member member) {
        int position = positionOf(member);
        int length = chainOf(member).size();
        return length < members.size() && (position == 1 || position == length);
    }
}
