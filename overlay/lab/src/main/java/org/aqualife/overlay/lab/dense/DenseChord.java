package org.aqualife.overlay.lab.dense;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.idlist.BeaconClient;
import org.aqualife.overlay.lab.idlist.BeaconDesign;
import org.aqualife.overlay.lab.idlist.IdHolder;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.testkit.sim.Machine;
import org.jspecify.annotations.Nullable;

/** Chord on a sorted list of ids. A key belongs to the first member at or after it. */
public final class DenseChord extends BeaconDesign<SortedIds> {
    /** With half as many ids again as there are founders. */
    public DenseChord() {
        super(founders -> new SortedIds(founders + (founders + 1) / 2));
    }

    public DenseChord(int ids) {
        super(founders -> new SortedIds(ids));
    }

    @Override
    public String name() {
        return "Dense Chord";
    }

    @Override
    protected List<Long> freeIds(RandomGenerator random) {
        return plan().all();
    }

    @Override
    protected IdHolder process(BeaconClient.Start start, @Nullable Contact guide) {
        return new DenseProcess(start, plan(), guide);
    }

    @Override
    protected Optional<Machine> owner(NavigableMap<Long, Machine> members, long key) {
        return Optional.ofNullable(members.ceilingEntry(key))
                .or(() -> Optional.ofNullable(members.firstEntry()))
                .map(Map.Entry::getValue);
    }

    @Override
    protected Optional<String> flawOf(Machine member, NavigableMap<Long, Machine> members) {
        DenseProcess process = member.stateAs(DenseProcess.class);
        Machine next = owner(members, process.id() + 1).orElseThrow();
        return process.successor().is(next.contact())
                        && next.stateAs(DenseProcess.class).predecessor().is(member.contact())
                ? Optional.empty()
                : Optional.of(member + " and " + next + " are not each other's neighbours");
    }

    /** How often each member must apply f() to reach the successor that it has. */
    Sample separations(List<Machine> members) {
        Sample steps = new Sample();
        for (Machine member : members) {
            DenseProcess process = member.stateAs(DenseProcess.class);
            steps.add(plan().steps(process.id(), BeaconClient.idOf(process.successor())));
        }
        return steps;
    }
}
