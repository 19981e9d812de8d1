package org.aqualife.bench;

import java.io.IOException;
import org.aqualife.overlay.lab.report.Table;

interface Benchmark {
    /** One run. The table sums up all so far. */
    void run() throws IOException;

    Table table();
}
