package org.aqualife.overlay.lab.voted;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.voted.VotedMessage.Post;
import org.aqualife.overlay.lab.voted.VotedMessage.Query;
import org.aqualife.overlay.lab.voted.VotedMessage.Resolved;
import org.aqualife.overlay.lab.voted.VotedMessage.Withdraw;
import org.aqualife.overlay.lab.walk.Side;

/** A process's dealings with the beacons. It writes to all of them, and reads from one until that falls silent. */
final class Directory {
    private final VotedProcess process;
    private final Ids ids;
    private final List<Contact> beacons;
    private final Map<Integer, Consumer<Resolved>> pending = new HashMap<>();
    private int queries;
    private int silences;

    Directory(VotedProcess process, Ids ids, List<Contact> beacons) {
        this.process = process;
        this.ids = ids;
        this.beacons = beacons;
    }

    void post(Contact member) {
        beacons.forEach(beacon -> process.tell(beacon, new Post(member)));
    }

    void withdraw(Contact member) {
        beacons.forEach(beacon -> process.tell(beacon, new Withdraw(member)));
    }

    /** Finds the nearest processes that are wanted, so many on each of these sides. */
    void search(List<Side> sides, int count, Predicate<Contact> wanted, Consumer<List<Scan.Progress>> then) {
        new Search(sides, count, wanted, then).ask();
    }

    void answered(Resolved answer) {
        Optional.ofNullable(pending.remove(answer.number())).ifPresent(waiting -> waiting.accept(answer));
    }

    private final class Search {
        private final Scan scan = new Scan(ids, Ids.of(process.self()));
        private final Contact beacon = beacons.get(Math.floorMod(Ids.of(process.self()) + silences, beacons.size()));
        private final List<Side> sides;
        private final int count;
        private final Predicate<Contact> wanted;
        private final Consumer<List<Scan.Progress>> then;

        Search(List<Side> sides, int count, Predicate<Contact> wanted, Consumer<List<Scan.Progress>> then) {
            this.sides = sides;
            this.count = count;
            this.wanted = wanted;
            this.then = then;
        }

        /** The first query goes out even with no id to resolve, since only a beacon knows where the ring closes. */
        void ask() {
            Query query = new Query(++queries, unresolved());
            pending.put(query.number(), answer -> {
                scan.learn(query, answer);
                if (unresolved().isEmpty()) {
                    then.accept(progress());
                } else {
                    ask();
                }
            });
            process.tell(beacon, query);
            process.later(VotedProcess.TIME_OUT, () -> {
                if (pending.remove(query.number()) != null) {
                    silences++;
                    search(sides, count, wanted, then);
                }
            });
        }

        private List<Scan.Progress> progress() {
            return sides.stream().map(side -> scan.towards(side, count, wanted)).toList();
        }

        private List<Long> unresolved() {
            return progress().stream()
                    .flatMap(side -> side.unresolved().stream())
                    .distinct()
                    .toList();
        }
    }
}
