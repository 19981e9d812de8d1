package org.aqualife.overlay.lab.report;

public sealed interface Chart permits LineChart, BarChart {
    /** It becomes that of a file. */
    String name();

    String toSvg();
}
