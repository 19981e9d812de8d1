package org.aqualife.overlay.lab.relaxed;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Table;

/** Aqualife's ring at one connectivity and size. */
record Measured(double connectivity, Stage stage, Branches branches, SortedMap<String, Long> maintenance) {
    /** Grows one ring through all the sizes. */
    static List<Measured> grow(Setup setup, double connectivity, List<Integer> sizes) {
        RelaxedGrowth growth = new RelaxedGrowth(setup.seed(), connectivity);
        List<Measured> all = new ArrayList<>();
        for (int size : sizes) {
            all.add(new Measured(connectivity, growth.growTo(size), growth.branches(), growth.maintenance()));
            setup.progress().accept(size + " peers at connectivity " + Table.figure(connectivity));
        }
        return all;
    }

    String series() {
        return "c = " + Table.figure(connectivity);
    }

    int peers() {
        return stage.peers();
    }

    long sent(String type) {
        return maintenance.getOrDefault(type, 0L);
    }

    /** A join that is sent on, and the answer that sends it on, only find the way. The paper does not say whether it counts them. */
    long withoutAskingTheWay() {
        return stage.sent(Purpose.MAINTENANCE) - 2 * (sent("Goto") + sent("TryLater"));
    }
}
