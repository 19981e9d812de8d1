package org.aqualife.overlay.lab.dense;

import static org.aqualife.overlay.lab.dense.SortedIds.isBetween;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.idlist.IdHolder;
import org.aqualife.overlay.lab.idlist.Lookup;
import org.aqualife.overlay.lab.idlist.Purpose;
import org.jspecify.annotations.Nullable;

/** Section 2.4.1. Each operation first tries one bundle of computed ids, and does as Chord does if none is live. */
final class DenseProcess extends IdHolder {
    private static final int SUCCESSORS = 8;
    private static final long PREDECESSOR_LIFE = 3 * PERIOD;

    record Notify() implements Message {}

    /** The reply to {@link Notify}, and a leaver's goodbye. */
    record Neighbours(@Nullable Contact predecessor, List<Contact> successors) implements Message {}

    private final SortedIds ids;
    private final Fingers fingers = new Fingers();
    private final boolean founder;
    private @Nullable Contact guide;
    private List<Contact> successors = List.of();
    private @Nullable Contact predecessor;
    private long predecessorHeard;
    private int nextFinger = Fingers.TOP_BIT;

    DenseProcess(Start start, SortedIds ids, @Nullable Contact guide) {
        super(start);
        this.ids = ids;
        this.founder = guide == null;
        this.guide = guide;
    }

    Contact successor() {
        return successors.isEmpty() ? self() : successors.get(0);
    }

    Contact predecessor() {
        return predecessor == null ? self() : predecessor;
    }

    @Override
    protected void join() {
        claim(
                self(),
                List.of(),
                holder -> {
                    takeKey(holder.key());
                    askFirstLive(
                            ids.after(id(), BUNDLE),
                            Purpose.MEMBERSHIP,
                            to -> new Notify(),
                            this::enter,
                            this::askGuide);
                },
                this::joinLater);
    }

    /** If the guide has gone, only the rest of the list can tell whether anybody is there. */
    private void askGuide() {
        if (founder) {
            admit(this::keepUp);
            return;
        }
        if (guide == null) {
            askFirstLive(
                    ids.after(id(), Integer.MAX_VALUE),
                    Purpose.MEMBERSHIP,
                    to -> new Notify(),
                    this::enter,
                    () -> admit(this::keepUp));
            return;
        }
        Lookup lookup = open(
                id(),
                Purpose.MEMBERSHIP,
                true,
                found -> askInTurn(
                        List.of(found.owner()), Purpose.MEMBERSHIP, to -> new Notify(), this::enter, this::joinLater),
                this::joinLater);
        pass(lookup, List.of(guide), Lookup.Route::new, () -> {
            guide = null;
            askGuide();
        });
    }

    private void enter(Contact successor, Message neighbours) {
        admit(() -> {
            follow(successor, (Neighbours) neighbours);
            for (int bit = Fingers.TOP_BIT; needsFinger(bit); bit--) {
                findFinger(bit, Purpose.MEMBERSHIP);
            }
            // The thesis's query_predecessor.
            askFirstLive(
                    ids.before(id(), BUNDLE),
                    Purpose.MEMBERSHIP,
                    to -> new Ping(),
                    (live, reply) -> notified(live),
                    () -> {});
            keepUp();
        });
    }

    private void keepUp() {
        after(PERIOD, this::stabilize);
        every(PERIOD, this::fixFinger);
    }

    /** The thesis's query_live_nodes comes first, and costs nothing where the successor has the very next id. */
    private void stabilize() {
        List<Long> gap = ids.after(id(), BUNDLE).stream()
                .takeWhile(each -> isBetween(id(), each, idOf(successor())))
                .toList();
        resolve(gap, Purpose.UPKEEP, this::notifyFirst, () -> notifyFirst(List.of()));
    }

    private void notifyFirst(List<Contact> inGap) {
        if (!isMember()) {
            return;
        }
        List<Contact> candidates = others(
                        Stream.of(inGap.stream(), successors.stream(), fingers.nearestFirst(), Stream.of(predecessor()))
                                .flatMap(each -> each))
                .toList();
        askInTurn(
                candidates,
                Purpose.UPKEEP,
                to -> new Notify(),
                (successor, reply) -> {
                    follow(successor, (Neighbours) reply);
                    after(PERIOD, this::stabilize);
                },
                () -> after(PERIOD, this::stabilize));
    }

    private void follow(Contact successor, Neighbours its) {
        Stream<Contact> closer =
                Stream.ofNullable(its.predecessor()).filter(each -> isBetween(id(), idOf(each), idOf(successor)));
        Stream<Contact> further = its.successors().stream().takeWhile(each -> idOf(each) != id());
        successors = others(Stream.concat(closer, Stream.concat(Stream.of(successor), further)))
                .limit(SUCCESSORS)
                .toList();
    }

    private Stream<Contact> others(Stream<Contact> processes) {
        return processes.filter(each -> idOf(each) != id()).distinct();
    }

    private void notified(Contact by) {
        if (predecessor == null
                || by.is(predecessor)
                || now() - predecessorHeard > PREDECESSOR_LIFE
                || isBetween(idOf(predecessor), idOf(by), id())) {
            predecessor = by;
            predecessorHeard = now();
        }
    }

    private boolean needsFinger(int bit) {
        return bit >= 0 && isBetween(id(), idOf(successor()), id() + (1L << bit));
    }

    private void findFinger(int bit, Purpose purpose) {
        lookUp(id() + (1L << bit), purpose, true, found -> fingers.put(bit, found.owner()));
    }

    private void fixFinger() {
        if (needsFinger(nextFinger)) {
            findFinger(nextFinger--, Purpose.UPKEEP);
        } else {
            fingers.dropUpTo(nextFinger);
            nextFinger = Fingers.TOP_BIT;
        }
    }

    @Override
    protected void aim(Lookup lookup) {
        deliver(lookup, bundle(lookup, lookup.key()), () -> route(lookup));
    }

    @Override
    protected void route(Lookup lookup) {
        long key = lookup.key();
        if (successors.isEmpty() || key == id() || (predecessor != null && isBetween(idOf(predecessor), key, id()))) {
            answer(lookup);
        } else if (isBetween(id(), idOf(successor()), key)) {
            Contact finger = fingers.closestPreceding(key, successor());
            pass(lookup, List.of(finger), Lookup.Route::new, () -> jumpOver(finger, lookup));
        } else {
            pass(lookup, successors, Lookup.Deliver::new, () -> route(lookup));
        }
    }

    private List<Long> bundle(Lookup lookup, long key) {
        return lookup.direct() ? ids.from(key, BUNDLE) : List.of();
    }

    private void jumpOver(Contact crashed, Lookup lookup) {
        askFirstLive(
                bundle(lookup, idOf(crashed) + 1),
                lookup.purpose(),
                to -> isBetween(id(), idOf(to), lookup.key()) ? new Lookup.Route(lookup) : new Lookup.Deliver(lookup),
                (to, reply) -> {},
                () -> route(lookup));
    }

    @Override
    protected void serve(Contact from, Message question, Consumer<Message> reply) {
        notified(from);
        reply.accept(new Neighbours(predecessor, successors));
    }

    @Override
    protected void sayGoodbye() {
        others(Stream.of(predecessor(), successor()))
                .forEach(each -> tell(each, Purpose.MEMBERSHIP, new Neighbours(predecessor, successors)));
    }

    @Override
    protected void hear(Contact leaver, Message notice) {
        Neighbours its = (Neighbours) notice;
        if (leaver.is(successor())) {
            follow(leaver, its);
        }
        if (leaver.is(predecessor)) {
            predecessor =
                    others(Stream.ofNullable(its.predecessor())).findFirst().orElse(null);
        }
        lost(leaver);
    }

    @Override
    protected void lost(Contact process) {
        fingers.remove(process);
        successors = successors.stream().filter(each -> !each.is(process)).toList();
        if (process.is(predecessor)) {
            predecessor = null;
        }
    }
}
