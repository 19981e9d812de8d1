package org.aqualife.bench;

import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;

/** An upper limit on a figure of Aqualife's. */
final class Target {
    private Target() {}

    /** Such as "0.42 x tuned; at most 0.5: met". */
    static String ratio(Sample ours, double theirs, String whose, double limit) {
        double ratio = ours.median() / theirs;
        return Table.figure(ratio) + " x " + whose + "; " + atMost(ratio, limit);
    }

    static String atMost(double measured, double limit) {
        return "at most " + Table.figure(limit) + (measured <= limit ? ": met" : ": MISSED");
    }
}
