package org.aqualife.overlay.lab.twotier;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.idlist.IdHolder;
import org.aqualife.overlay.lab.idlist.Lookup;
import org.aqualife.overlay.lab.idlist.Purpose;
import org.aqualife.overlay.lab.twotier.Tiers.Seat;
import org.jspecify.annotations.Nullable;

/** Section 3.2. A newcomer becomes a primary if the core ring has a vacancy, and else a secondary of a random one. */
final class TierProcess extends IdHolder {
    record Attach() implements Message {}

    record Attached(Key key) implements Message {}

    /** A primary's periodic question to each of its secondaries. */
    record RollCall(int chainLength) implements Message {}

    record Detach() implements Message {}

    private final Tiers tiers;
    private final Guess guess;
    private final ToIntFunction<RandomGenerator> election;

    /** A primary's secondaries, by their ids. */
    private final Map<Long, Contact> chain = new TreeMap<>();

    /** What a secondary has last heard from its primary. */
    private @Nullable Contact primary;

    private int chainLength;
    private boolean doubtsChain;
    private @Nullable Contact previousPrimary;

    TierProcess(Start start, Tiers tiers, Guess guess, ToIntFunction<RandomGenerator> election) {
        super(start);
        this.tiers = tiers;
        this.guess = guess;
        this.election = election;
    }

    Seat seat() {
        return tiers.seatOfId(id());
    }

    boolean isPrimary() {
        return seat().place() == 0;
    }

    Set<Contact> secondaries() {
        return new HashSet<>(chain.values());
    }

    int chainLength() {
        return isPrimary() ? chain.size() : chainLength;
    }

    @Override
    protected void join() {
        claim(
                self(),
                List.of(),
                holder -> take(holder.key()),
                () -> askFirstLive(
                        tiers.primariesFrom(election.applyAsInt(random())),
                        Purpose.MEMBERSHIP,
                        to -> new Attach(),
                        (to, reply) -> take(((Attached) reply).key()),
                        this::joinLater));
    }

    private void take(Key key) {
        takeKey(key);
        if (isPrimary()) {
            readChain(() -> admit(() -> every(PERIOD, this::watch)), this::joinLater);
        } else {
            admit(() -> chainLength = seat().place());
        }
    }

    /** A primary inherits its chain from the beacon, which works whether the last one left or crashed. */
    private void readChain(Runnable then, Runnable silent) {
        resolve(
                tiers.chain(seat().range()),
                Purpose.MEMBERSHIP,
                holders -> {
                    chain.clear();
                    holders.forEach(each -> chain.put(idOf(each), each));
                    then.run();
                },
                silent);
    }

    private void watch() {
        if (doubtsChain) {
            doubtsChain = false;
            readChain(() -> {}, () -> doubtsChain = true);
        }
        callRoll(chain.values());
        watchCoreRing();
    }

    private void watchCoreRing() {
        List<Long> backwards = new ArrayList<>(tiers.primariesFrom(seat().range()));
        Collections.reverse(backwards);
        if (previousPrimary != null && idOf(previousPrimary) == backwards.get(0)) {
            askInTurn(
                    List.of(previousPrimary),
                    Purpose.UPKEEP,
                    to -> new Ping(),
                    (to, reply) -> {},
                    () -> previousPrimary = null);
        } else {
            askFirstLive(
                    backwards,
                    Purpose.UPKEEP,
                    to -> new Ping(),
                    (live, reply) -> {
                        previousPrimary = live;
                        backwards.subList(0, backwards.indexOf(idOf(live))).forEach(this::standIn);
                    },
                    () -> {});
        }
    }

    /** Section 3.2.2: until a vacancy is filled, its successor looks after its secondaries. */
    private void standIn(long vacancy) {
        resolve(tiers.chain(tiers.seatOfId(vacancy).range()), Purpose.UPKEEP, this::callRoll, () -> {});
    }

    private void callRoll(Collection<Contact> secondaries) {
        for (Contact secondary : secondaries) {
            askInTurn(
                    List.of(secondary),
                    Purpose.UPKEEP,
                    to -> new RollCall(secondaries.size()),
                    (to, reply) -> {},
                    () -> doubtsChain = true);
        }
    }

    /** The id that this node takes a key's owner to have. */
    long guessOwner(long key) {
        Seat slice = tiers.seatOfKey(key);
        int assumed =
                switch (guess) {
                    case OWN_PLACE -> isPrimary() ? chainLength() : seat().place();
                    case OWN_CHAIN -> chainLength();
                    case FULL_CHAIN -> Integer.MAX_VALUE;
                };
        return tiers.id(slice.place() <= assumed ? slice : new Seat(slice.range(), 0));
    }

    /** The primaries' ids go into the same bundle, so a guess of a vacant place costs nothing. */
    @Override
    protected void aim(Lookup lookup) {
        List<Long> ids = Stream.concat(
                        Stream.of(guessOwner(lookup.key())),
                        tiers.primariesFrom(tiers.seatOfKey(lookup.key()).range()).stream())
                .distinct()
                .toList();
        askFirstLive(
                ids,
                lookup.purpose(),
                to -> tiers.seatOfId(idOf(to)).place() == 0 ? new Lookup.Route(lookup) : new Lookup.Deliver(lookup),
                (to, reply) -> {},
                () -> {});
    }

    /** Theorem 3.3.6. A primary that is asked about another range stands in for a vacancy. */
    @Override
    protected void route(Lookup lookup) {
        Seat slice = tiers.seatOfKey(lookup.key());
        if (slice.range() == seat().range()) {
            pass(
                    lookup,
                    Stream.ofNullable(chain.get(tiers.id(slice))).toList(),
                    Lookup.Deliver::new,
                    () -> answer(lookup));
        } else {
            deliver(lookup, List.of(tiers.id(slice)), () -> answer(lookup));
        }
    }

    @Override
    protected void serve(Contact from, Message question, Consumer<Message> reply) {
        if (question instanceof RollCall call) {
            primary = from;
            chainLength = call.chainLength();
            reply.accept(new Done());
        } else if (question instanceof Attach) {
            claim(
                    from,
                    tiers.chain(seat().range()),
                    holder -> {
                        // A newcomer that another primary has served already keeps the id that it got there.
                        if (tiers.chain(seat().range()).contains(idOf(holder))) {
                            chain.put(idOf(holder), holder);
                        }
                        reply.accept(new Attached(holder.key()));
                    },
                    () -> {
                        doubtsChain = true;
                        reply.accept(new Declined());
                    });
        }
    }

    @Override
    protected void sayGoodbye() {
        if (primary != null) {
            tell(primary, Purpose.MEMBERSHIP, new Detach());
        }
    }

    @Override
    protected void hear(Contact leaver, Message detach) {
        chain.values().removeIf(leaver::is);
    }
}
