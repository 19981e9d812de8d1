package org.aqualife.overlay.lab.relaxed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.report.Table;

/** Figures 7 to 9 of the 2008 paper, and the relaxed ring's curve in figure 10. */
public final class RelaxedRingExperiment implements Experiment {
    private static final List<Double> CONNECTIVITIES = List.of(0.9, 0.95, 1.0);

    /** The paper's 50,000 for 10,000 peers. */
    private static final int MESSAGES_PER_PEER = 5;

    @Override
    public String name() {
        return "relaxed-ring";
    }

    @Override
    public String description() {
        return "Branches, messages and lookups of the relaxed ring, as it grows over broken links";
    }

    @Override
    public Report run(Setup setup) {
        List<Integer> sizes = setup.size(List.of(20, 60), List.of(1_000, 2_000, 5_000, 10_000));
        List<Measured> all = CONNECTIVITIES.stream()
                .flatMap(connectivity -> Measured.grow(setup, connectivity, sizes).stream())
                .toList();
        List<Measured> largest = all.stream()
                .filter(each -> each.peers() == Collections.max(sizes))
                .toList();
        return new Report(
                claims(all, largest),
                List.of(shape(all), lookups(all), traffic(all), maintenance(largest)),
                RelaxedRingCharts.of(all, MESSAGES_PER_PEER));
    }

    private static List<Claim> claims(List<Measured> all, List<Measured> largest) {
        double whole =
                most(all, each -> each.connectivity() == 1 ? each.branches().count() : 0);
        double share = most(all, each -> 100.0 * each.branches().count() / each.peers());
        double size = most(all, each -> each.branches().meanSize());
        double overCore = most(all, each -> each.branches().meanOverCore());
        double messages = most(largest, each -> each.stage().sent(Purpose.MAINTENANCE));
        double net = most(largest, Measured::withoutAskingTheWay);
        double overlapping = most(all, each -> each.stage().overlapping());
        int wrong = largest.stream().mapToInt(each -> each.stage().wrong()).sum();
        int answered =
                largest.stream().mapToInt(each -> each.stage().answered()).sum();
        double hops = most(all, each -> each.stage().hops() / RelaxedRingCharts.log2(each.peers()));
        int peers = largest.get(0).peers();
        int limit = MESSAGES_PER_PEER * peers;
        String budget = "At most " + limit + " maintenance messages for " + peers + " peers";
        return List.of(
                new Claim("Figure 7", "No branches at connectivity 1", Table.figure(whole), whole == 0),
                new Claim("Figure 7", "Branches are fewer than 10% of the peers", upTo(share) + "%", share < 10),
                new Claim("Figure 8", "The mean branch has at most 2 peers", upTo(size), size <= 2),
                new Claim("Figure 8", "The mean over the whole core is under 0.25", upTo(overCore), overCore < 0.25),
                new Claim("Figure 9", budget, upTo(messages), messages <= limit),
                new Claim("Figure 9", "The same, without asking the way", upTo(net), net <= limit),
                new Claim("Figure 10", "No ranges overlap", upTo(overlapping) + " at once", overlapping == 0),
                new Claim("Figure 10", "No lookup is inconsistent", wrong + " of " + answered, wrong == 0),
                new Claim("Routing", "A lookup takes at most log2 N hops", upTo(hops) + " log2 N", hops <= 1));
    }

    private static Table shape(List<Measured> all) {
        Table table = new Table(
                "branches",
                "Branches",
                "Connectivity",
                "Peers",
                "Still joining",
                "Astray",
                "Branches",
                "Mean size",
                "Largest",
                "Mean over the core");
        for (Measured each : all) {
            Branches branches = each.branches();
            table.add(
                    each.connectivity(),
                    each.peers(),
                    each.stage().joining(),
                    branches.astray(),
                    branches.count(),
                    branches.meanSize(),
                    branches.largest(),
                    branches.meanOverCore());
        }
        return table;
    }

    private static Table lookups(List<Measured> all) {
        Table table = new Table(
                "lookups",
                "Lookups during the joins",
                "Connectivity",
                "Peers",
                "Overlapping ranges",
                "Asked",
                "Answered",
                "Wrong",
                "Mean hops");
        for (Measured each : all) {
            Stage stage = each.stage();
            table.add(
                    each.connectivity(),
                    each.peers(),
                    stage.overlapping(),
                    stage.asked(),
                    stage.answered(),
                    stage.wrong(),
                    stage.hops());
        }
        return table;
    }

    private static Table traffic(List<Measured> all) {
        List<String> columns = new ArrayList<>(List.of("Connectivity", "Peers"));
        Stream.of(Purpose.values()).forEach(purpose -> columns.add(purpose.label));
        Table table = new Table("traffic", "Messages since the founding", columns.toArray(String[]::new));
        for (Measured each : all) {
            List<Object> cells = new ArrayList<>(List.of(each.connectivity(), each.peers()));
            Stream.of(Purpose.values())
                    .forEach(purpose -> cells.add(each.stage().sent(purpose)));
            table.add(cells.toArray());
        }
        return table;
    }

    private static Table maintenance(List<Measured> largest) {
        Table table = new Table(
                "maintenance",
                "Maintenance messages for " + largest.get(0).peers() + " peers",
                Stream.concat(Stream.of("Message"), largest.stream().map(Measured::series))
                        .toArray(String[]::new));
        largest.stream()
                .flatMap(each -> each.maintenance().keySet().stream())
                .distinct()
                .sorted()
                .forEach(type -> table.add(
                        Stream.concat(Stream.of(type), largest.stream().map(each -> each.sent(type)))
                                .toArray()));
        return table;
    }

    private static double most(List<Measured> all, ToDoubleFunction<Measured> measure) {
        return all.stream().mapToDouble(measure).max().orElseThrow();
    }

    private static String upTo(double most) {
        return (most == 0 ? "" : "up to ") + Table.figure(most);
    }
}
