package org.aqualife.overlay.lab.voted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.voted.VotedMessage.Query;
import org.aqualife.overlay.lab.voted.VotedMessage.Resolved;
import org.aqualife.overlay.lab.walk.Side;

/** One search outwards from a process: it applies f or g again and again, and has the ids resolved in bundles. */
final class Scan {
    /** Section 2.4 suggests looking up ten ids in one message. */
    private static final int BUNDLE = 10;

    private final Ids ids;
    private final long start;
    private final Set<Long> asked = new HashSet<>();
    private final Map<Long, Contact> resolved = new HashMap<>();
    private long last;

    /**
     * How far one side has got.
     *
     * @param found nearest first
     * @param unresolved what to ask a beacon next; empty when the search is over
     */
    record Progress(List<Contact> found, int steps, List<Long> unresolved) {}

    Scan(Ids ids, long start) {
        this.ids = ids;
        this.start = start;
        this.last = start;
    }

    /** Goes on until it has so many processes that are wanted, or has come round. */
    Progress towards(Side side, int count, Predicate<Contact> wanted) {
        List<Contact> found = new ArrayList<>();
        List<Long> unresolved = new ArrayList<>();
        int steps = 0;
        long id = ids.step(start, side, last);
        for (; id != start && found.size() < count && unresolved.size() < BUNDLE; id = ids.step(id, side, last)) {
            steps++;
            Contact process = resolved.get(id);
            if (!asked.contains(id)) {
                unresolved.add(id);
            } else if (process != null && wanted.test(process)) {
                found.add(process);
            }
        }
        return new Progress(found, steps, unresolved);
    }

    void learn(Query query, Resolved answer) {
        asked.addAll(query.ids());
        answer.processes().forEach(process -> resolved.put(Ids.of(process), process));
        last = answer.last();
    }
}
