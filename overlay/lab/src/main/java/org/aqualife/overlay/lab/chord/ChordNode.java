package org.aqualife.overlay.lab.chord;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Timer;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.lab.chord.ChordMessage.FindSuccessor;
import org.aqualife.overlay.lab.chord.ChordMessage.GetPredecessor;
import org.aqualife.overlay.lab.chord.ChordMessage.Leaving;
import org.aqualife.overlay.lab.chord.ChordMessage.Notify;
import org.aqualife.overlay.lab.chord.ChordMessage.Ping;
import org.aqualife.overlay.lab.chord.ChordMessage.Pong;
import org.aqualife.overlay.lab.chord.ChordMessage.Predecessor;
import org.aqualife.overlay.lab.chord.ChordMessage.Purpose;
import org.aqualife.overlay.lab.chord.ChordMessage.SuccessorFound;
import org.aqualife.overlay.lab.chord.ChordMessage.Taken;
import org.aqualife.overlay.lab.rival.RingDesign.Found;
import org.aqualife.overlay.lab.rival.Rival;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.peer.PeerSettings;
import org.jspecify.annotations.Nullable;

/** One node of Chord, with recursive lookups. It stabilises when told to, or by itself after {@link #maintainEvery}. */
public final class ChordNode extends Rival {
    /** A node that is silent for this long has failed. Aqualife waits as long. */
    private static final long TIMEOUT = Timing.MIN_SILENCE;

    private static final long SEARCH_LIMIT = 10 * TIMEOUT;
    private static final long NEVER = Long.MAX_VALUE;
    private static final int TOP_FINGER = Long.SIZE - 1;

    private final Pointers pointers = new Pointers(self());
    private final Map<Long, Consumer<Found>> searches = new HashMap<>();
    private final Map<Long, Timer> receipts = new HashMap<>();
    private final Supplier<Optional<Contact>> guides;
    private @Nullable Contact predecessor;
    private Runnable observer = () -> {};
    private boolean member;
    private boolean founder;
    private long numbered;
    private int nextFinger = TOP_FINGER;
    private long successorDue = NEVER;
    private long predecessorDue = NEVER;

    /** Each try at a join asks for a guide. If there is none, the node creates a ring. */
    public ChordNode(
            PeerSettings settings, Network network, RandomGenerator random, Supplier<Optional<Contact>> guides) {
        super(settings, network, random);
        this.guides = guides;
    }

    public boolean isMember() {
        return member;
    }

    public Contact successor() {
        return pointers.successor();
    }

    public @Nullable Contact predecessor() {
        return predecessor;
    }

    /** The observer hears when the node has joined, and when it has a new predecessor. */
    public void observe(Runnable changed) {
        observer = changed;
    }

    public void lookUp(long key, Consumer<Found> answer) {
        search(Purpose.LOOKUP, self(), key, answer);
    }

    public void maintainEvery(long period) {
        after(period, () -> {
            if (member && !founder && predecessor == null && successor().is(self())) {
                // It has lost all whom it knew.
                member = false;
                begin();
            } else if (member) {
                stabilise();
                checkPredecessor();
                nextFinger = nextFinger == 0 || pointers.covers(nextFinger - 1) ? TOP_FINGER : nextFinger - 1;
                fixFinger(nextFinger);
            }
            maintainEvery(period);
        });
    }

    public void stabilise() {
        if (now() >= successorDue) {
            failed(successor());
        }
        if (member) {
            successorDue = Math.min(successorDue, now() + TIMEOUT);
            send(successor(), new GetPredecessor());
        }
    }

    @Override
    protected void begin() {
        if (member) {
            return;
        }
        Contact guide = guides.get().orElse(null);
        if (guide == null) {
            member = true;
            founder = true;
        } else {
            search(Purpose.JOIN, guide, self().key().seat(), found -> enter(found.owner()));
            after(TIMEOUT, this::begin);
        }
    }

    @Override
    protected void receive(Contact from, Message message) {
        if (message instanceof GetPredecessor) {
            send(from, new Predecessor(predecessor, pointers.successors()));
        } else if (message instanceof Predecessor answer && from.is(successor())) {
            reconcile(from, answer);
        } else if (message instanceof Notify) {
            if (predecessor == null || (!from.is(predecessor) && from.isBetween(predecessor, self()))) {
                setPredecessor(from);
            }
        } else if (message instanceof FindSuccessor search && member) {
            send(from, new Taken(search.purpose(), search.receipt()));
            route(search);
        } else if (message instanceof Taken taken && receipts.containsKey(taken.receipt())) {
            receipts.remove(taken.receipt()).cancel();
        } else if (message instanceof SuccessorFound found && searches.containsKey(found.number())) {
            searches.remove(found.number()).accept(new Found(found.successor(), found.hops()));
        } else if (message instanceof Ping) {
            send(from, new Pong());
        } else if (message instanceof Pong && from.is(predecessor)) {
            predecessorDue = NEVER;
        } else if (message instanceof Leaving leaving) {
            replace(from, leaving);
        }
    }

    @Override
    protected void depart() {
        Leaving leaving = new Leaving(predecessor, pointers.successors());
        send(successor(), leaving);
        if (predecessor != null && !predecessor.is(successor())) {
            send(predecessor, leaving);
        }
        stop();
    }

    @Override
    protected void unreachable(PeerId node, boolean refused) {
        forget(node);
    }

    /** A node's own former run may still be listed under its key, and is no successor. */
    private void enter(Contact successor) {
        if (!member && successor.id().identity() != self().id().identity()) {
            member = true;
            pointers.follow(successor, List.of());
            observer.run();
            for (int finger = TOP_FINGER; finger >= 0 && !pointers.covers(finger); finger--) {
                fixFinger(finger);
            }
        }
    }

    private void reconcile(Contact successor, Predecessor answer) {
        successorDue = NEVER;
        pointers.follow(successor, answer.successors());
        Contact between = answer.predecessor();
        if (between != null && between.isBetween(self(), successor)) {
            pointers.follow(between, pointers.successors());
        }
        send(successor(), new Notify());
    }

    private void checkPredecessor() {
        if (predecessor != null && now() >= predecessorDue) {
            failed(predecessor);
        } else if (predecessor != null) {
            predecessorDue = Math.min(predecessorDue, now() + TIMEOUT);
            send(predecessor, new Ping());
        }
    }

    private void fixFinger(int finger) {
        search(Purpose.FINGER, self(), pointers.startOf(finger), found -> pointers.setFinger(finger, found.owner()));
    }

    private void search(Purpose purpose, Contact first, long key, Consumer<Found> answer) {
        long number = numbered++;
        searches.put(number, answer);
        after(SEARCH_LIMIT, () -> searches.remove(number));
        send(first, new FindSuccessor(purpose, self(), number, key, 0, number));
    }

    /** A hop that does not answer is forgotten, and the next best is tried. */
    private void route(FindSuccessor search) {
        Contact next = pointers.closestPrecedingNode(search.key()).orElse(null);
        if (next == null || pointers.precedes(search.key(), successor())) {
            send(search.asker(), new SuccessorFound(search.purpose(), search.number(), successor(), search.hops()));
            return;
        }
        long receipt = numbered++;
        receipts.put(receipt, after(TIMEOUT, () -> {
            receipts.remove(receipt);
            failed(next);
            route(search);
        }));
        send(
                next,
                new FindSuccessor(
                        search.purpose(), search.asker(), search.number(), search.key(), search.hops() + 1, receipt));
    }

    private void replace(Contact leaver, Leaving leaving) {
        boolean wasPredecessor = leaver.is(predecessor);
        if (leaver.is(successor()) && !leaving.successors().isEmpty()) {
            successorDue = NEVER;
            pointers.follow(leaving.successors().get(0), leaving.successors());
        }
        forget(leaver.id());
        if (wasPredecessor) {
            setPredecessor(leaving.predecessor());
        }
    }

    private void failed(Contact node) {
        disconnect(node);
        forget(node.id());
    }

    private void forget(PeerId node) {
        if (successor().id().equals(node)) {
            successorDue = NEVER;
        }
        pointers.forget(node);
        if (predecessor != null && predecessor.id().equals(node)) {
            setPredecessor(null);
        }
    }

    private void setPredecessor(@Nullable Contact node) {
        predecessor = node;
        predecessorDue = NEVER;
        observer.run();
    }
}
