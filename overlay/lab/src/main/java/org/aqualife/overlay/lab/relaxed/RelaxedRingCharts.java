package org.aqualife.overlay.lab.relaxed;

import java.util.List;
import org.aqualife.overlay.lab.report.Chart;
import org.aqualife.overlay.lab.report.LineChart;

/** The paper's figures 7 to 9 drawn again, and the hops. */
final class RelaxedRingCharts {
    private RelaxedRingCharts() {}

    static List<Chart> of(List<Measured> all, int claimedMessagesPerPeer) {
        LineChart branches = new LineChart("branches", "Branches (figure 7)", "Peers", "Branches");
        LineChart sizes = new LineChart("sizes", "Mean size of a branch (figure 8)", "Peers", "Peers in a branch");
        LineChart messages = new LineChart("messages", "Maintenance messages (figure 9)", "Peers", "Messages");
        LineChart hops = new LineChart("hops", "Hops of a lookup", "Peers", "Mean hops").logarithmic(true, false);
        for (Measured each : all) {
            int peers = each.peers();
            branches.measured(each.series(), peers, each.branches().count());
            messages.measured(
                    "All, " + each.series(), peers, (double) each.stage().sent(Purpose.MAINTENANCE));
            hops.measured(each.series(), peers, each.stage().hops());
            if (each.connectivity() < 1) {
                sizes.measured(
                        "Branches, " + each.series(), peers, each.branches().meanSize());
                sizes.measured(
                        "Whole core, " + each.series(), peers, each.branches().meanOverCore());
                messages.measured("Hints, " + each.series(), peers, (double) each.sent("Hint"));
            }
        }
        all.stream().map(Measured::peers).distinct().forEach(peers -> {
            branches.claimed("The paper's bound", peers, peers / 10.0);
            sizes.claimed("Bound for branches", peers, 2);
            sizes.claimed("Bound for the whole core", peers, 0.25);
            messages.claimed("The paper's bound", peers, (double) claimedMessagesPerPeer * peers);
            hops.claimed("log2 N", peers, log2(peers));
            hops.claimed("Half of log2 N", peers, log2(peers) / 2);
        });
        return List.of(branches, sizes, messages, hops);
    }

    static double log2(int peers) {
        return StrictMath.log(peers) / StrictMath.log(2);
    }
}
