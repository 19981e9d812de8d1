package org.aqualife.overlay.lab.idlist;

import java.util.List;
import java.util.Map;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.testkit.sim.Machine;

/**
 * What became of lookups of random keys from random members.
 *
 * @param right the share that named the rightful owner
 * @param messages per lookup, with the acknowledgements, the answer and the beacon's part
 * @param answers how many each process gave
 */
public record Survey(double right, Sample hops, Sample millis, double messages, Map<PeerId, Integer> answers) {
    public static String percent(double share) {
        return Table.figure(100 * share) + "%";
    }

    /** The greatest share of the answers that one process gave. */
    public double busiest() {
        return answers.values().stream().mapToDouble(Integer::doubleValue).max().orElse(0) / hops.size();
    }

    public double shareOf(List<Machine> machines) {
        return machines.stream()
                        .mapToDouble(each -> answers.getOrDefault(each.contact().id(), 0))
                        .sum()
                / hops.size();
    }
}
