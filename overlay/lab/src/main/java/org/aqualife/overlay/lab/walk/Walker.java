package org.aqualife.overlay.lab.walk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.lab.rival.Rival;
import org.aqualife.overlay.peer.PeerSettings;
import org.jspecify.annotations.Nullable;

/**
 * A process that knows its neighbours and no more. Its ring is not in the order of the keys, so a lookup walks one whole
 * lap of successors, and keeps the member whose seat follows the key most closely.
 */
public abstract class Walker extends Rival {
    /** The papers' processes still answer once they are out. This outlasts the messages that are on their way. */
    private static final long LINGER = 1_000;
    /** Ends a lap whose asker and best member have both left. */
    private static final int MAX_HOPS = 10_000;

    private static final int MAX_DOUBLINGS = 6;

    record Lap(Contact asker, int number, long key, Contact best, int hops) implements Message {}

    private final Map<Side, Contact> neighbours = new EnumMap<>(Side.class);
    private final Map<Integer, Consumer<RingDesign.Found>> asked = new HashMap<>();
    private final List<Lap> early = new ArrayList<>();
    private @Nullable Contact lastRight;
    private int lookups;

    protected Walker(PeerSettings settings, Network network, RandomGenerator random) {
        super(settings, network, random);
    }

    public abstract boolean isMember();

    /** Whether a join or a leave of its own is under way. */
    public abstract boolean isBusy();

    protected abstract void handle(Contact from, Message message);

    public final @Nullable Contact neighbour(Side side) {
        return neighbours.get(side);
    }

    protected final void link(Side side, @Nullable Contact neighbour) {
        neighbours.put(side, neighbour);
        if (side == Side.RIGHT && neighbour != null) {
            lastRight = neighbour;
            early.forEach(this::pass);
            early.clear();
        }
    }

    /** For the parts that a process is made of, as are {@link #later} and {@link #time}. */
    public final void tell(Contact to, Message message) {
        send(to, message);
    }

    public final void later(long millis, Runnable task) {
        after(millis, task);
    }

    public final long time() {
        return now();
    }

    /** The right neighbour, or the one that it had before it let go. */
    protected final @Nullable Contact lastRight() {
        return lastRight;
    }

    /** Lets go of both neighbours, and ends the process a little later. */
    protected final void retire() {
        neighbours.clear();
        after(LINGER, this::stop);
    }

    /** Waits for a random time, whose bound doubles with each refusal. With no patience, it does not wait at all. */
    protected final void backOff(long patience, int refusals, Runnable retry) {
        if (patience == 0) {
            retry.run();
        } else {
            after(1 + random().nextLong(patience << Math.min(refusals, MAX_DOUBLINGS)), retry);
        }
    }

    final void lookUp(long key, Consumer<RingDesign.Found> answer) {
        asked.put(++lookups, answer);
        pass(new Lap(self(), lookups, key, self(), 0));
    }

    static Comparator<Contact> following(long key) {
        return Comparator.comparing(contact -> contact.key().seat() - key, Long::compareUnsigned);
    }

    @Override
    protected final void receive(Contact from, Message message) {
        if (!(message instanceof Lap lap)) {
            handle(from, message);
        } else if (self().is(lap.asker())) {
            Optional.ofNullable(asked.remove(lap.number()))
                    .ifPresent(answer -> answer.accept(new RingDesign.Found(lap.best(), lap.hops())));
        } else if (self().is(lap.best())) {
            // The lap has come round without meeting its asker.
            send(lap.asker(), lap);
        } else if (lap.hops() < MAX_HOPS) {
            pass(lap);
        }
    }

    private void pass(Lap lap) {
        if (lastRight == null) {
            early.add(lap);
            return;
        }
        boolean better = isMember() && following(lap.key()).compare(self(), lap.best()) < 0;
        send(lastRight, new Lap(lap.asker(), lap.number(), lap.key(), better ? self() : lap.best(), lap.hops() + 1));
    }
}
