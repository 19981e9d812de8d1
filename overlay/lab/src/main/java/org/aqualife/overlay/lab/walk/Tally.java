package org.aqualife.overlay.lab.walk;

import java.util.Collection;
import java.util.List;
import org.aqualife.overlay.lab.report.Sample;

/** How some runs ended: how many reached their goal, and what that took. */
public final class Tally {
    private final Sample millis = new Sample();
    private final Sample messages = new Sample();
    private int runs;

    /** A time that is not a number stands for a run that did not reach its goal. */
    public void add(double time, double cost) {
        runs++;
        if (!Double.isNaN(time)) {
            millis.add(time);
            messages.add(cost);
        }
    }

    public int runs() {
        return runs;
    }

    public int reached() {
        return millis.size();
    }

    public boolean always() {
        return reached() == runs;
    }

    /** Of the runs that reached their goal. */
    public Sample millis() {
        return millis;
    }

    /** The mean, of the runs that reached their goal. */
    public double messages() {
        return messages.mean();
    }

    /** The runs of all of these, as "7 of 8". */
    public static String share(Collection<Tally> tallies) {
        return tallies.stream().mapToInt(Tally::reached).sum() + " of "
                + tallies.stream().mapToInt(Tally::runs).sum();
    }

    @Override
    public String toString() {
        return share(List.of(this));
    }
}
