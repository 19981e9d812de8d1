package org.aqualife.overlay.lab.relaxed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.LineChart;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.report.Table;

/** Figures 10 and 11 of the 2008 paper: Chord with every link working, against the relaxed ring with a tenth broken. */
public final class ChordExperiment implements Experiment {
    private static final String RELAXED = "Relaxed ring, c = 0.9";
    private static final List<Integer> RATES = List.of(4, 5, 6, 7, 8);

    @Override
    public String name() {
        return "chord";
    }

    @Override
    public String description() {
        return "Chord's inconsistencies and messages at each stabilisation rate, against the relaxed ring's";
    }

    @Override
    public Report run(Setup setup) {
        // Chord's messages grow with the square of its size: up to 10,000 nodes these rates would send 130 million.
        List<Integer> sizes = setup.size(List.of(30, 60), List.of(500, 1_000, 2_000, 3_000, 4_000));
        Map<String, List<Stage>> rings = new LinkedHashMap<>();
        for (int rate : RATES) {
            ChordGrowth growth = new ChordGrowth(setup.seed(), rate);
            List<Stage> stages = new ArrayList<>();
            for (int size : sizes) {
                stages.add(growth.growTo(size));
                setup.progress().accept(size + " nodes at rate " + rate);
            }
            rings.put(chord(rate), stages);
        }
        rings.put(
                RELAXED,
                Measured.grow(setup, 0.9, sizes).stream().map(Measured::stage).toList());

        Table table = new Table(
                "rates",
                "Chord and the relaxed ring",
                "Ring",
                "Peers",
                "Overlapping",
                "Answered",
                "Wrong",
                "Mean hops",
                "Maintenance",
                "Fingers",
                "All messages");
        LineChart overlaps =
                new LineChart("overlaps", "Peers within another's range (figure 10)", "Peers", "Peers that overlap");
        LineChart load =
                new LineChart("load", "Maintenance messages (figure 11)", "Peers", "Messages").logarithmic(false, true);
        rings.forEach((ring, stages) -> stages.forEach(stage -> {
            table.add(
                    ring,
                    stage.peers(),
                    stage.overlapping(),
                    stage.answered(),
                    stage.wrong(),
                    stage.hops(),
                    stage.sent(Purpose.MAINTENANCE),
                    stage.sent(Purpose.FINGERS),
                    stage.sentInAll());
            overlaps.measured(ring, stage.peers(), stage.overlapping());
            load.measured(ring, stage.peers(), (double) stage.sent(Purpose.MAINTENANCE));
        }));
        return new Report(
                claims(ring -> Objects.requireNonNull(rings.get(ring))), List.of(table), List.of(overlaps, load));
    }

    private static List<Claim> claims(Function<String, List<Stage>> stagesOf) {
        List<Claim> claims = new ArrayList<>();
        for (int rate : RATES) {
            List<Stage> stages = stagesOf.apply(chord(rate));
            boolean converges = rate <= 6;
            int last = last(stages).overlapping();
            claims.add(new Claim(
                    "Figure 10",
                    "At rate " + rate + ", Chord's overlaps " + (converges ? "fall to none" : "do not fall"),
                    overlaps(stages),
                    converges ? last == 0 : last > 0 && last >= stages.get(0).overlapping()));
        }
        List<Stage> relaxed = stagesOf.apply(RELAXED);
        claims.add(new Claim(
                "Figure 10",
                "The relaxed ring has none at connectivity 0.9",
                overlaps(relaxed),
                relaxed.stream().allMatch(stage -> stage.overlapping() == 0)));
        stagesOf.apply(chord(7)).stream()
                .filter(stage -> stage.peers() == 1_000)
                .map(stage -> stage.sent(Purpose.MAINTENANCE))
                .forEach(sent -> claims.add(new Claim(
                        "Figure 11",
                        "At rate 7, Chord sends about 200000 messages for 1000 nodes",
                        sent.toString(),
                        Math.round(sent / 1e5) == 2)));
        double ratio = (double) last(stagesOf.apply(chord(8))).sent(Purpose.MAINTENANCE)
                / last(relaxed).sent(Purpose.MAINTENANCE);
        claims.add(new Claim(
                "Figure 11",
                "Even at rate 8, Chord sends more than the relaxed ring",
                Table.figure(ratio) + " times as many for " + last(relaxed).peers() + " peers",
                ratio > 1));
        return claims;
    }

    private static String overlaps(List<Stage> stages) {
        return stages.stream().map(stage -> String.valueOf(stage.overlapping())).collect(Collectors.joining(", "));
    }

    private static Stage last(List<Stage> stages) {
        return stages.get(stages.size() - 1);
    }

    private static String chord(int rate) {
        return "Chord, rate " + rate;
    }
}
