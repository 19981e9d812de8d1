package org.aqualife.overlay.lab.relaxed;

import java.util.Optional;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.chord.ChordMessage.Search;
import org.aqualife.overlay.lab.chord.ChordNode;
import org.aqualife.overlay.lab.rival.RingDesign.Found;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.jspecify.annotations.Nullable;

/** Chord with every link working, growing by one node at a time. As in the paper, an oracle starts each round of stabilisation. */
final class ChordGrowth extends Growth {
    /** Longer than a join or a round takes. Chord is silent in between, so waiting is free. */
    private static final long STEP = 300;

    private final int rate;

    /** @param rate how many nodes join between two rounds */
    ChordGrowth(long seed, int rate) {
        super(seed, 1);
        this.rate = rate;
    }

    @Override
    Stage growTo(int peers) {
        int covered = 0;
        while (started() < peers) {
            addPeer();
            simulation.run(STEP);
            if (started() % rate == 0) {
                members().forEach(member -> member.execute(node(member)::stabilise));
                simulation.run(STEP);
                covered = started() + rate > peers ? ranges.covered() : covered;
            }
        }
        return stage(covered);
    }

    @Override
    void start(Machine machine, @Nullable Contact guide) {
        machine.speaking((settings, network, random) ->
                        new ChordNode(settings, network, random, () -> Optional.ofNullable(guide)))
                .start();
        ChordNode node = node(machine);
        Runnable observer = () -> report(machine, node.isMember(), node.predecessor());
        node.observe(observer);
        observer.run();
    }

    @Override
    void lookUp(Machine asker, long key, Consumer<Found> answer) {
        asker.execute(() -> node(asker).lookUp(key, answer));
    }

    @Override
    Purpose purposeOf(Sent sent) {
        if (!(sent.message() instanceof Search search)) {
            return Purpose.MAINTENANCE;
        }
        return switch (search.purpose()) {
            case JOIN -> Purpose.JOIN_LOOKUPS;
            case FINGER -> Purpose.FINGERS;
            case LOOKUP -> Purpose.LOOKUPS;
        };
    }

    private static ChordNode node(Machine machine) {
        return machine.stateAs(ChordNode.class);
    }
}
