package org.aqualife.overlay.lab.idlist;

import java.util.ArrayList;
import java.util.List;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Chart;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;

/** A report in the making. */
public final class ReportBuilder {
    private final Setup setup;
    private final List<Claim> claims = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();

    public ReportBuilder(Setup setup) {
        this.setup = setup;
    }

    public static String range(Sample sample) {
        return Table.figure(sample.percentile(0)) + " to " + Table.figure(sample.percentile(100));
    }

    /** How many lookups make a survey. */
    public int lookups() {
        return setup.size(40, 4_000);
    }

    /** Begins a table, and says so as progress. */
    public Table table(String name, String title, String... columns) {
        setup.progress().accept(title);
        Table table = new Table(name, title, columns);
        tables.add(table);
        return table;
    }

    public <C extends Chart> C chart(C chart) {
        charts.add(chart);
        return chart;
    }

    public void claim(String source, String claimed, String measured, boolean holds) {
        claims.add(new Claim(source, claimed, measured, holds));
    }

    public Report report() {
        return new Report(claims, tables, charts);
    }
}
