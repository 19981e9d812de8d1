package org.aqualife.overlay.lab.idlist;

import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;

/**
 * What became of lookups of random keys from random members.
 *
 * @param right the share that named the rightful owner
 * @param messages per lookup, with the acknowledgements, the answer and the beacon's part
 * @param beaconQuestions per lookup
 * @param busiest the greatest share of the lookups that one process answered
 */
public record Survey(
        double right, Sample hops, Sample millis, double messages, double beaconQuestions, double busiest) {
    public static String percent(double share) {
        return Table.figure(100 * share) + "%";
    }
}
