package org.aqualife.overlay.lab.comparison;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.rival.RingDesign;
import org.aqualife.overlay.testkit.sim.Machine;

/** Asks for random keys, and judges the answers as an all-seeing checker would. */
final class Lookups {
    private final RingDesign design;
    private final Supplier<List<Machine>> members;
    private final Sample hops = new Sample();
    private int asked;
    private int answered;
    private int inconsistent;

    Lookups(RingDesign design, Supplier<List<Machine>> members) {
        this.design = design;
        this.members = members;
    }

    /** An answer is inconsistent if it names a peer that owned the key neither when it was asked for nor when it came. */
    void ask(Machine asker, long key) {
        asked++;
        Optional<String> before = owner(key);
        boolean[] first = {true};
        design.lookUp(asker, key, found -> {
            if (first[0]) {
                first[0] = false;
                answered++;
                hops.add(found.hops());
                Optional<String> named = Optional.of(found.owner().name());
                inconsistent += named.equals(before) || named.equals(owner(key)) ? 0 : 1;
            }
        });
    }

    private Optional<String> owner(long key) {
        return design.rightfulOwner(members.get(), key).map(Machine::name);
    }

    double meanHops() {
        return hops.mean();
    }

    double percentInconsistent() {
        return 100.0 * inconsistent / asked;
    }

    double percentUnanswered() {
        return 100.0 * (asked - answered) / asked;
    }
}
