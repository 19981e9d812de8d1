package org.aqualife.overlay.lab.idlist;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Timer;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.rival.RingDesign.Found;

/** The life of a process in any of the three systems: it joins, answers lookups, and gives its id back. */
public abstract class IdHolder extends BeaconClient {
    /** Between two rounds of upkeep, and two attempts to join. The thesis names no times. */
    protected static final long PERIOD = 1_000;

    private static final long LOOKUP_LIFE = 30_000;

    /** Lets the dials for a leaver's goodbyes finish. */
    private static final long LINGER = 200;

    private enum State {
        JOINING,
        MEMBER,
        LEAVING
    }

    private final Map<Long, Consumer<Found>> lookups = new HashMap<>();
    private State state = State.JOINING;
    private long tickets;

    protected IdHolder(Start start) {
        super(start);
    }

    /** One attempt, which ends in {@link #admit} or {@link #joinLater}. */
    protected abstract void join();

    /** A lookup's first step: if it may, straight to where the ids say that its owner is. */
    protected abstract void aim(Lookup lookup);

    /** Takes a lookup one step further by what this process knows. */
    protected abstract void route(Lookup lookup);

    protected abstract void sayGoodbye();

    protected abstract void hear(Contact from, Message notice);

    /** Only members are asked. */
    protected void serve(Contact from, Message question, Consumer<Message> reply) {
        reply.accept(new Declined());
    }

    public final boolean isMember() {
        return state == State.MEMBER;
    }

    @Override
    protected final void begin() {
        join();
    }

    protected final void joinLater() {
        after(PERIOD, () -> {
            if (state == State.JOINING) {
                join();
            }
        });
    }

    /** Becomes a member and goes on, unless it has been asked to leave meanwhile. */
    protected final void admit(Runnable then) {
        if (state == State.JOINING) {
            state = State.MEMBER;
            then.run();
        }
    }

    protected final void every(long millis, Runnable task) {
        after(millis, () -> {
            if (isMember()) {
                task.run();
                every(millis, task);
            }
        });
    }

    @Override
    protected final void depart() {
        if (isMember()) {
            sayGoodbye();
        }
        state = State.LEAVING;
        release(() -> after(LINGER, this::stop));
    }

    protected final void lookUp(long key, Purpose purpose, boolean direct, Consumer<Found> answer) {
        aim(open(key, purpose, direct, answer, () -> {}));
    }

    /** Makes a lookup that has yet to be sent. */
    protected final Lookup open(long key, Purpose purpose, boolean direct, Consumer<Found> answer, Runnable expired) {
        long ticket = tickets++;
        Timer expiry = after(LOOKUP_LIFE, () -> {
            lookups.remove(ticket);
            expired.run();
        });
        lookups.put(ticket, found -> {
            expiry.cancel();
            answer.accept(found);
        });
        return new Lookup(self(), ticket, purpose, key, direct, 0);
    }

    /** Gives a lookup to the first of these processes that takes it. */
    protected final void pass(Lookup lookup, List<Contact> processes, Function<Lookup, Message> as, Runnable nobody) {
        askInTurn(processes, lookup.purpose(), to -> as.apply(lookup), (to, reply) -> {}, nobody);
    }

    /** Gives a lookup to the first live holder of these ids, as its owner. */
    protected final void deliver(Lookup lookup, List<Long> ids, Runnable nobody) {
        askFirstLive(ids, lookup.purpose(), to -> new Lookup.Deliver(lookup), (to, reply) -> {}, nobody);
    }

    protected final void answer(Lookup lookup) {
        if (isMember()) {
            tell(lookup.origin(), lookup.purpose(), new Lookup.Answer(lookup.ticket(), lookup.hops()));
        }
    }

    @Override
    final void asked(Contact from, Message question, Consumer<Message> reply) {
        if (!isMember()) {
            reply.accept(new Declined());
        } else if (question instanceof Lookup.Deliver deliver) {
            reply.accept(new Done());
            answer(arrived(deliver.lookup(), from));
        } else if (question instanceof Lookup.Route route) {
            reply.accept(new Done());
            route(arrived(route.lookup(), from));
        } else {
            serve(from, question, reply);
        }
    }

    private Lookup arrived(Lookup lookup, Contact from) {
        return from.is(self()) ? lookup : lookup.hopped();
    }

    @Override
    final void told(Contact from, Message notice) {
        if (notice instanceof Lookup.Answer answer) {
            Optional.ofNullable(lookups.remove(answer.ticket()))
                    .ifPresent(asker -> asker.accept(new Found(from, answer.hops())));
        } else {
            hear(from, notice);
        }
    }
}
