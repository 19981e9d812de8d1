package org.aqualife.overlay.lab.twotier;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.idlist.BeaconClient;
import org.aqualife.overlay.lab.idlist.BeaconDesign;
import org.aqualife.overlay.lab.idlist.IdHolder;
import org.aqualife.overlay.lab.twotier.Tiers.Seat;
import org.aqualife.overlay.testkit.sim.Machine;
import org.jspecify.annotations.Nullable;

/** A key belongs to the secondary of its slice, or else to the first primary at or after its range. */
public final class TwoTierRing extends BeaconDesign<Tiers> {
    /** Section 3.2: five secondaries for every primary. */
    private static final int NODES_PER_PRIMARY = 6;

    /** So x is 10%. */
    private static final int PLACES = 10;

    /** How a newcomer's primary is chosen. */
    enum Election {
        RANDOM,
        /** Gives the equal chains that the proofs assume. No newcomer could know whose turn it is. */
        IN_TURN
    }

    private final Guess guess;
    private final Election election;
    private int turn;

    /** A sixth of the founders are primaries, and every node knows the length of its own chain. */
    public TwoTierRing() {
        super(founders -> new Tiers((founders + NODES_PER_PRIMARY - 1) / NODES_PER_PRIMARY, PLACES));
        guess = Guess.OWN_CHAIN;
        election = Election.RANDOM;
    }

    TwoTierRing(int primaries, int places, Guess guess, Election election) {
        super(founders -> new Tiers(primaries, places));
        this.guess = guess;
        this.election = election;
    }

    @Override
    public String name() {
        return "Two-tier ring";
    }

    @Override
    protected List<Long> freeIds(RandomGenerator random) {
        return plan().primariesFrom(0);
    }

    @Override
    protected IdHolder process(BeaconClient.Start start, @Nullable Contact guide) {
        int ranges = plan().ranges();
        return new TierProcess(
                start, plan(), guess, random -> election == Election.RANDOM ? random.nextInt(ranges) : turn++ % ranges);
    }

    @Override
    protected Optional<Machine> owner(NavigableMap<Long, Machine> members, long key) {
        Seat slice = plan().seatOfKey(key);
        return Stream.concat(Stream.of(plan().id(slice)), plan().primariesFrom(slice.range()).stream())
                .map(members::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    @Override
    protected Optional<String> flawOf(Machine member, NavigableMap<Long, Machine> members) {
        TierProcess process = member.stateAs(TierProcess.class);
        if (!process.isPrimary()) {
            return plan().primariesFrom(0).stream().anyMatch(members::containsKey)
                    ? Optional.empty()
                    : Optional.of("no primary is left");
        }
        Set<Contact> chain = plan().chain(process.seat().range()).stream()
                .map(members::get)
                .filter(Objects::nonNull)
                .map(Machine::contact)
                .collect(Collectors.toSet());
        return chain.equals(process.secondaries())
                ? Optional.empty()
                : Optional.of(member + " is wrong about its chain");
    }

    /** The share of these members' guesses, one for each slice, that name the rightful owner. */
    double rightGuesses(List<Machine> askers, List<Machine> members) {
        NavigableMap<Long, Machine> byId = byId(members);
        int slices = plan().ranges() * plan().chain(0).size();
        long width = Long.divideUnsigned(-1, slices);
        long right = 0;
        for (int slice = 0; slice < slices; slice++) {
            long key = slice * width + (width >>> 1);
            long owner = BeaconClient.idOf(owner(byId, key).orElseThrow().contact());
            right += askers.stream()
                    .filter(asker -> asker.stateAs(TierProcess.class).guessOwner(key) == owner)
                    .count();
        }
        return (double) right / slices / askers.size();
    }
}
