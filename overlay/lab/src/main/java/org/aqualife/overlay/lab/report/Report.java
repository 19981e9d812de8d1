package org.aqualife.overlay.lab.report;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The result of one experiment. */
public record Report(List<Claim> claims, List<Table> tables, List<Chart> charts) {
    public Report {
        claims = List.copyOf(claims);
        tables = List.copyOf(tables);
        charts = List.copyOf(charts);
    }

    /** The contents of its files, by their names, which all begin with the experiment's. */
    public SortedMap<String, String> files(String experiment) {
        SortedMap<String, String> files = new TreeMap<>();
        allTables().forEach(table -> files.put(experiment + "-" + table.name() + ".csv", table.toCsv()));
        charts.forEach(chart -> files.put(experiment + "-" + chart.name() + ".svg", chart.toSvg()));
        return files;
    }

    private List<Table> allTables() {
        Table verdicts = new Table("claims", "Claims", "Source", "Claim", "Measured", "Holds");
        claims.forEach(
                claim -> verdicts.add(claim.source(), claim.claimed(), claim.measured(), claim.holds() ? "yes" : "NO"));
        return Stream.concat(tables.stream(), Stream.of(verdicts).filter(unused -> !claims.isEmpty()))
                .toList();
    }

    @Override
    public String toString() {
        return allTables().stream().map(Table::toString).collect(Collectors.joining("\n"));
    }
}
