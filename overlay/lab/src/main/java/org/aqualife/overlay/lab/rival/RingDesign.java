package org.aqualife.overlay.lab.rival;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/** One way of keeping a ring, as the comparison sees it. An instance serves one simulation, and may see all of it. */
public interface RingDesign {
    /** Where a lookup ended, and how many messages carried it there. */
    record Found(Contact owner, int hops) {}

    String name();

    /** Starts these machines as a finished ring, or as few of them as must be and the rest by joins. It may run the simulation. */
    void found(Simulation simulation, List<Machine> machines);

    /** Starts a machine that joins, knowing only this member. Leaving is {@link Machine#leave}. */
    void join(Machine newcomer, Machine member);

    /** Whether a running machine is in the ring, by its own belief. */
    boolean isMember(Machine machine);

    /** Whether a running machine has a join or a leave of its own under way. */
    boolean isBusy(Machine machine);

    /** Whether a message is one that the design would send with no join, leave or failure at all. */
    boolean isPeriodic(Message message);

    /** Whether a message carries one of {@link #lookUp}'s lookups, or its answer. */
    boolean isLookup(Message message);

    /** Asks a member for the owner of a key, which is any 64 bits. The answer may never come. */
    void lookUp(Machine asker, long key, Consumer<Found> answer);

    /** Who should own a key, given who the running members are now. */
    Optional<Machine> rightfulOwner(List<Machine> members, long key);

    /** The first thing that keeps the running members from being a whole ring by this design's own rules. */
    Optional<String> flaw(List<Machine> members);
}
