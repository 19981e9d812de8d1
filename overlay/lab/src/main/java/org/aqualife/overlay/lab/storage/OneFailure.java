package org.aqualife.overlay.lab.storage;

import java.util.List;
import java.util.stream.IntStream;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.BarChart;
import org.aqualife.overlay.lab.report.Claim;
import org.aqualife.overlay.lab.report.Report;
import org.aqualife.overlay.lab.report.Sample;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.testkit.sim.Machine;

/** Section 4.3's single failure, and section 4.4's cost of maintenance. */
public final class OneFailure implements Experiment {
    private static final double PAPER_RELAX_DHT = 1_889;
    private static final double PAPER_PAST = 4_609;

    /** The paper gives one figure, for a peer whose share of the blocks it does not state. */
    private static final double TOLERANCE = 0.25;

    private static final class Outcome {
        private final Sample quietMessages = new Sample();
        private final Sample quietBytes = new Sample();
        private final Sample seconds = new Sample();
        private final Sample lost = new Sample();
        private final Sample held = new Sample();
        private final Sample moved = new Sample();
        private final Sample movers = new Sample();
        private final Sample repairKilobytes = new Sample();
    }

    @Override
    public String name() {
        return "store-failure";
    }

    @Override
    public String description() {
        return "RelaxDHT against PAST: the repair of one failure, and the cost of maintenance";
    }

    @Override
    public Report run(Setup setup) {
        Setting setting = Setting.of(setup);
        int rings = setup.size(2, 11);
        Outcome relaxed = new Outcome();
        Outcome past = new Outcome();
        PairedRuns.run(
                setup,
                IntStream.rangeClosed(1, rings).boxed().toList(),
                ring -> "ring " + ring + " of " + rings,
                (ring, storageRing) ->
                        measure(storageRing, setting, storageRing.strategy == Strategy.PAST ? past : relaxed));
        Table table = new Table(
                "results", "One failure in each of " + rings + " rings: median and range", "What", "RelaxDHT", "PAST");
        table.add("Recovery (s)", relaxed.seconds, past.seconds);
        table.add("Blocks on the failed peer", relaxed.held, past.held);
        table.add("Blocks moved", relaxed.moved, past.moved);
        table.add("Blocks lost", relaxed.lost, past.lost);
        table.add("Peers that move blocks", relaxed.movers, past.movers);
        table.add("Maintenance until recovery (kB in all)", relaxed.repairKilobytes, past.repairKilobytes);
        table.add("Messages a peer in a quiet period", relaxed.quietMessages, past.quietMessages);
        table.add("Bytes a peer in a quiet period", relaxed.quietBytes, past.quietBytes);

        BarChart chart = new BarChart("recovery", "Time to repair one failure", "Seconds");
        chart.add("RelaxDHT", "Measured (median)", relaxed.seconds.median());
        chart.add("RelaxDHT", "The paper", PAPER_RELAX_DHT);
        chart.add("PAST", "Measured (median)", past.seconds.median());
        chart.add("PAST", "The paper", PAPER_PAST);
        return new Report(claims(setting, relaxed, past), List.of(table), List.of(chart));
    }

    private static void measure(StorageRing storageRing, Setting setting, Outcome outcome) {
        Meter quiet = new Meter(storageRing.simulation, 0, Setting.DHT_PERIOD);
        storageRing.simulation.run(Setting.DHT_PERIOD);
        outcome.quietMessages.add((double) quiet.messages() / setting.peers());
        outcome.quietBytes.add((double) quiet.bytes() / setting.peers());

        Meter repair = new Meter(storageRing.simulation, 0, Long.MAX_VALUE);
        Machine victim = storageRing.anyone();
        outcome.held.add(StorageRing.blocksOf(victim).size());
        storageRing.fail(victim);
        outcome.seconds.add(storageRing.recover());
        outcome.lost.add(storageRing.census().lost());
        outcome.moved.add(storageRing.moved());
        outcome.movers.add(repair.movers());
        outcome.repairKilobytes.add(repair.bytes() / 1_000.0);
    }

    private static List<Claim> claims(Setting setting, Outcome relaxed, Outcome past) {
        return List.of(
                recovery("RelaxDHT", PAPER_RELAX_DHT, relaxed),
                recovery("PAST", PAPER_PAST, past),
                new Claim(
                        "Section 4.3",
                        "In PAST, 4 peers take part",
                        Table.figure(past.movers.median()),
                        past.movers.median() <= Setting.COPIES + 1),
                new Claim(
                        "Section 4.3",
                        "In RelaxDHT, most of the leafset may",
                        Table.figure(relaxed.movers.median()),
                        relaxed.movers.median() > setting.reach()),
                new Claim(
                        "Section 4.4",
                        "Quiet maintenance costs no more than PAST's",
                        Table.figure(relaxed.quietBytes.median()) + " bytes against "
                                + Table.figure(past.quietBytes.median()),
                        relaxed.quietBytes.median() <= past.quietBytes.median()));
    }

    private static Claim recovery(String strategy, double claimed, Outcome outcome) {
        double measured = outcome.seconds.median();
        return new Claim(
                "Section 4.3",
                strategy + " recovers in " + Table.figure(claimed) + " s",
                Table.figure(measured) + " s",
                Math.abs(measured / claimed - 1) <= TOLERANCE);
    }
}
