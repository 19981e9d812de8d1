package org.aqualife.overlay.lab.hyper;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.idlist.BeaconClient;
import org.aqualife.overlay.lab.idlist.BeaconDesign;
import org.aqualife.overlay.lab.idlist.IdHolder;
import org.aqualife.overlay.testkit.sim.Machine;
import org.jspecify.annotations.Nullable;

/**
 * A key belongs to the first node at or after its position in its ring. The keys of an empty ring go to the next ring
 * inwards that has a node or, if there is none, outwards.
 */
public final class HyperRing extends BeaconDesign<Rings> {
    private static final int SLOTS_PER_RING = 16;

    private final Filling filling;

    /** With about half as many slots again as there are founders, filled at random. */
    public HyperRing() {
        super(founders -> new Rings((int) Math.ceil(1.5 * founders / SLOTS_PER_RING), SLOTS_PER_RING));
        filling = Filling.RANDOM;
    }

    HyperRing(Rings rings, Filling filling) {
        super(founders -> rings);
        this.filling = filling;
    }

    @Override
    public String name() {
        return "Hyper-ring";
    }

    @Override
    protected List<Long> freeIds(RandomGenerator random) {
        return filling.order(plan(), random);
    }

    @Override
    protected IdHolder process(BeaconClient.Start start, @Nullable Contact guide) {
        return new HyperProcess(start, plan());
    }

    @Override
    protected Optional<Machine> owner(NavigableMap<Long, Machine> members, long key) {
        Rings rings = plan();
        int home = rings.ringOf(key);
        return IntStream.range(0, rings.count())
                .mapToObj(turn -> turn <= home ? home - turn : turn)
                .flatMap(ring -> rings.clockwise(ring, rings.positionOf(key)))
                .map(members::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    @Override
    protected Optional<String> flawOf(Machine member, NavigableMap<Long, Machine> members) {
        HyperProcess process = member.stateAs(HyperProcess.class);
        Set<Contact> around = plan().around(process.ring()).stream()
                .map(members::get)
                .filter(Objects::nonNull)
                .map(Machine::contact)
                .collect(Collectors.toSet());
        if (!around.equals(process.mapped())) {
            return Optional.of(member + " has a wrong map");
        }
        int inner = process.ring() - 1;
        boolean cutOff = plan().ringOf(members.firstKey()) < inner
                && plan().clockwise(inner, 0).noneMatch(members::containsKey);
        return cutOff ? Optional.of("ring " + inner + " is empty, and parts the rings beside it") : Optional.empty();
    }
}
