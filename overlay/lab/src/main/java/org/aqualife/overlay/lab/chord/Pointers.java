package org.aqualife.overlay.lab.chord;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.ring.Arc;
import org.aqualife.overlay.ring.Neighbourhood;

/** A node's successor list, as long as Aqualife's, and its finger table. */
final class Pointers {
    private final Contact self;
    private final Map<Integer, Contact> fingers = new TreeMap<>();
    private List<Contact> successors = List.of();

    /** What the successor last gave as its own list. Most stabilisations bring no news. */
    private List<Contact> reconciled = List.of();

    Pointers(Contact self) {
        this.self = self;
    }

    /** The node itself, if it knows no other. */
    Contact successor() {
        return successors.isEmpty() ? self : successors.get(0);
    }

    List<Contact> successors() {
        return successors;
    }

    void follow(Contact successor, List<Contact> beyond) {
        if (!successor.is(successor()) || !beyond.equals(reconciled)) {
            reconciled = beyond;
            successors = Stream.concat(Stream.of(successor), beyond.stream())
                    .takeWhile(node -> !node.is(self))
                    .distinct()
                    .limit(Neighbourhood.REACH)
                    .toList();
        }
    }

    long startOf(int finger) {
        return self.key().seat() + (1L << finger);
    }

    /** Whether the successor list reaches as far as a finger, which then needs no search. */
    boolean covers(int finger) {
        return successors.isEmpty() || precedes(startOf(finger), successors.get(successors.size() - 1));
    }

    void setFinger(int finger, Contact node) {
        fingers.put(finger, node);
    }

    /** Whether a key lies after this node, up to and including another. */
    boolean precedes(long key, Contact node) {
        return new Arc(self, node).contains(new Key(0, key));
    }

    Optional<Contact> closestPrecedingNode(long key) {
        return known().filter(node -> !precedes(key, node)).max(Arc.clockwiseFrom(self));
    }

    /** With the successor list used up, the nearest finger stands in. */
    void forget(PeerId failed) {
        fingers.values().removeIf(node -> node.id().equals(failed));
        successors =
                successors.stream().filter(node -> !node.id().equals(failed)).toList();
        reconciled = List.of();
        if (successors.isEmpty()) {
            successors = known().min(Arc.clockwiseFrom(self)).stream().toList();
        }
    }

    private Stream<Contact> known() {
        return Stream.concat(successors.stream(), fingers.values().stream()).filter(node -> !node.is(self));
    }
}
