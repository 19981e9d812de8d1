package org.aqualife.overlay.store;

import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;

/**
 * The peers round a root, at one moment. Successors and predecessors come nearest first.
 *
 * @param reach how many on either side belong to it
 * @param edgePeers deep inside a long chain, the only peers known in other subnets
 */
public record Leafset(
        Contact self, List<Contact> successors, List<Contact> predecessors, int reach, List<Contact> edgePeers) {
    /** The root is one of them. */
    public List<Contact> members() {
        return within(reach);
    }

    /** The inner half. */
    public List<Contact> centre() {
        return within(reach / 2);
    }

    private List<Contact> within(int steps) {
        return Stream.of(
                        Stream.of(self),
                        successors.stream().limit(steps),
                        predecessors.stream().limit(steps))
                .flatMap(side -> side)
                .distinct()
                .toList();
    }
}
