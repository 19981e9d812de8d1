package org.aqualife.aquarium.custody;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aqualife.aquarium.custody.Custody.Gone;
import org.aqualife.aquarium.custody.Custody.Held;
import org.aqualife.aquarium.encoding.TankMessage;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.Reading;
import org.aqualife.overlay.Version;
import org.aqualife.overlay.loop.BoundedMap;
import org.aqualife.overlay.loop.Timing;
import org.jspecify.annotations.Nullable;

/** A tank's side of custody: claims the fish that it has, and knows where those went that it had. */
public final class CustodyHolder {
    /** A claim is repeated this often; {@link CustodyRoot#LEASE} allows for one that is lost. */
    static final long RENEWAL = 10_000;

    /** Four tanks' worth. At the usual speed that reaches further back than any record is out of date. */
    private static final int MAX_REMEMBERED = 2_000;

    /** Limits the removals that are passed on for fish that this tank has never seen. */
    private static final int MAX_REMOVALS_A_SECOND = 20;

    public interface Listener {
        /** A later record supersedes this tank's copy, so the tank must take the fish out. */
        void superseded(FishId fish, Custody by);

        /** The fish is gone from the world, whether or not it was here. */
        void ended(Gone record);

        /** The root has just accepted a claim for a fish that is no longer here, and nobody else can correct that. */
        void missing(Fish fish);
    }

    private record Copy(FishId id, Version version) {
        Copy(Custody record) {
            this(record.id(), record.version());
        }
    }

    private final Overlay overlay;
    private final Listener listener;
    private final Map<FishId, Held> here = new LinkedHashMap<>();

    /** The latest known record of each fish that has been here, oldest first. */
    private final BoundedMap<FishId, Custody> elsewhere = BoundedMap.fifo(MAX_REMEMBERED);

    /** The copies that the root has been told never came, oldest first. */
    private final Set<Copy> denied = Collections.newSetFromMap(BoundedMap.fifo(MAX_REMEMBERED));

    private boolean answerDue;
    private int removalsPassedOn;

    public CustodyHolder(Overlay overlay, Listener listener) {
        this.overlay = overlay;
        this.listener = listener;
    }

    public List<Fish> fish() {
        return here.values().stream().map(Held::fish).toList();
    }

    public boolean has(FishId id) {
        return here.containsKey(id);
    }

    /**
     * Whether that copy must not swim here: the fish is gone, a later copy is here, or the root has been told that this
     * one never came. A later copy in another tank does not count, since it may have been lost with its record.
     */
    public boolean isOutdated(Fish fish) {
        Custody known = latest(fish.id());
        Held copy = new Held(fish, overlay.self(), false);
        return denied.contains(new Copy(copy))
                || known instanceof Gone
                || (known != null && has(fish.id()) && !copy.supersedes(known));
    }

    /** Claims a fish that is in this tank from now on. */
    public void take(Fish fish) {
        take(new Held(fish, overlay.self(), false));
    }

    /** The same, for one that a neighbour has handed over. */
    public void takeOver(Fish fish, Contact from) {
        take(Held.handedOver(fish, from, overlay.self()));
    }

    private void take(Held claim) {
        keep(claim);
        publish(claim);
    }

    /** Asks the root for a fish that seems to be nowhere. The answer says whether this tank has it now. */
    public void acquire(Fish fish, boolean restored, Consumer<Boolean> granted) {
        Held claim = new Held(fish, overlay.self(), restored);
        overlay.store().update(claim.toEntry(), reading -> {
            Optional<Custody> standing = Custody.from(reading.entry());
            // Even this very claim may beat something: an older copy that has swum in since it was made.
            standing.ifPresent(this::learn);
            boolean won = standing.filter(record -> !record.supersedes(claim)).isPresent()
                    && !has(fish.id())
                    && !(latest(fish.id()) instanceof Gone);
            if (won) {
                keep(claim);
            } else if (!reading.answered() && !has(fish.id())) {
                acquire(fish, restored, granted);
                return;
            }
            granted.accept(won);
        });
    }

    /** The fish is on its way to a neighbour, which will claim it. */
    public void passed(Fish fish, Contact to) {
        here.remove(fish.id());
        remember(Held.handedOver(fish, overlay.self(), to));
    }

    /** Where the living fish that have been here were last known to be. */
    List<Held> lastSeen() {
        return elsewhere.values().stream()
                .filter(Held.class::isInstance)
                .map(Held.class::cast)
                .toList();
    }

    /** Tells the root where a fish went from here. Unless it has a later record, it finds out whether the fish is there. */
    public void report(FishId id) {
        Custody known = elsewhere.get(id);
        // A record that names this tank came from the root, which would take it for a claim.
        if (known != null && !(known instanceof Held held && held.isWith(overlay.self()))) {
            publish(known);
        }
    }

    /** Ends a fish wherever it is, and runs {@code done} once the record has all its replicas. */
    public void end(Gone record, Runnable done) {
        learn(record);
        overlay.store().write(record.toEntry(), reading -> {
            if (reading.answered()) {
                done.run();
            } else {
                end(record, done);
            }
        });
    }

    /** Repeats every claim, since the peer whose loss caused the roll call may have been the root of any of them. */
    public void rollCall() {
        if (!answerDue) {
            answerDue = true;
            overlay.after(Timing.ROLL_CALL_ANSWER, () -> {
                answerDue = false;
                List.copyOf(here.values()).forEach(this::publish);
            });
        }
    }

    public void learn(Custody record) {
        Custody before = latest(record.id());
        Held own = here.get(record.id());
        if (own != null && record.supersedes(own)) {
            here.remove(record.id());
            remember(record);
            listener.superseded(record.id(), record);
        }
        if (record instanceof Gone gone) {
            remember(gone);
            listener.ended(gone);
            if (before instanceof Held || (before == null && gone.removed() && mayPassOnRemoval())) {
                tellNeighbours(gone);
            }
        }
    }

    /** Answers a {@code CustodyQuery}, which a root sends when a claim of this tank is overdue. */
    public void answer(Contact root, Custody record, boolean binding) {
        learn(record);
        Custody known = latest(record.id());
        Entry answer = null;
        if (known != null && (has(record.id()) || known.supersedes(record))) {
            answer = known.toEntry();
        } else if (!binding) {
            return;
        } else {
            denied.add(new Copy(record));
        }
        overlay.send(root, new TankMessage.CustodyAnswer(record.id(), answer).encode());
    }

    /**
     * A tank that remembers a fish as living could bring it back, should its record be lost. So a death is passed along
     * the tanks that have seen the fish, and a removal, which matters more, round the whole ring.
     */
    private void tellNeighbours(Gone gone) {
        Neighbours neighbours = overlay.neighbours();
        Stream.of(neighbours.left(), neighbours.right())
                .filter(tank -> tank != null && !overlay.self().is(tank))
                .distinct()
                .forEach(tank -> overlay.send(tank, new TankMessage.CustodyUpdate(gone.toEntry()).encode()));
    }

    /** Without a limit, more removals than {@link #MAX_REMEMBERED} would look new on each lap, and circle for ever. */
    private boolean mayPassOnRemoval() {
        if (removalsPassedOn == 0) {
            overlay.after(1_000, () -> removalsPassedOn = 0);
        }
        return ++removalsPassedOn <= MAX_REMOVALS_A_SECOND;
    }

    private @Nullable Custody latest(FishId id) {
        Held own = here.get(id);
        return own != null ? own : elsewhere.get(id);
    }

    private void keep(Held claim) {
        elsewhere.remove(claim.id());
        here.put(claim.id(), claim);
        renewWhileHere(claim);
    }

    private void remember(Custody record) {
        elsewhere.putNewest(record.id(), record);
    }

    private void renewWhileHere(Held claim) {
        overlay.after(RENEWAL, () -> {
            if (claim.equals(here.get(claim.id()))) {
                renewWhileHere(claim);
                overlay.store().renew(claim.toEntry(), reading -> published(claim, reading));
            }
        });
    }

    private void publish(Custody record) {
        overlay.store().update(record.toEntry(), reading -> published(record, reading));
    }

    /** An unanswered claim is repeated by its renewal. A report about another tank has none, so is repeated here. */
    private void published(Custody record, Reading reading) {
        Custody standing = Custody.from(reading.entry()).orElse(null);
        if (standing != null) {
            learn(standing);
        }
        Custody known = elsewhere.get(record.id());
        if (standing instanceof Held later
                && known != null
                && later.supersedes(known)
                && !later.isWith(overlay.self())) {
            remember(later);
        }
        // A claim that was held up has just told the root that the fish is here, and it no longer is.
        boolean staleClaim =
                standing instanceof Held held && held.isWith(overlay.self()) && known != null && known.supersedes(held);
        if (staleClaim || (!reading.answered() && record.equals(known))) {
            report(record.id());
        } else if (record.equals(standing)
                && record instanceof Held held
                && held.isWith(overlay.self())
                && !has(held.id())) {
            // After a partition, an older copy can replace this tank's memory of where the claimed one went.
            listener.missing(held.fish());
        }
    }
}
