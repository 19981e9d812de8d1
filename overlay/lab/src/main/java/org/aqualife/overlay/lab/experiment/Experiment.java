package org.aqualife.overlay.lab.experiment;

import org.aqualife.overlay.lab.report.Report;

/** The same setup gives the same report, byte for byte, unless {@link #measuresThisComputer}. */
public interface Experiment {
    /** What it is called on the command line, and what its files begin with. */
    String name();

    /** One line. */
    String description();

    Report run(Setup setup);

    /** Whether it reports real time or memory. */
    default boolean measuresThisComputer() {
        return false;
    }
}
