package org.aqualife.overlay.lab;

import java.util.List;
import org.aqualife.overlay.lab.chord.ChordDesign;
import org.aqualife.overlay.lab.comparison.Comparison;
import org.aqualife.overlay.lab.dense.DenseChord;
import org.aqualife.overlay.lab.dense.DenseChordExperiment;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.hyper.HyperRing;
import org.aqualife.overlay.lab.hyper.HyperRingExperiment;
import org.aqualife.overlay.lab.lmp.LmpExperiment;
import org.aqualife.overlay.lab.lmp.LmpRing;
import org.aqualife.overlay.lab.relaxed.ChordExperiment;
import org.aqualife.overlay.lab.relaxed.RelaxedRingDesign;
import org.aqualife.overlay.lab.relaxed.RelaxedRingExperiment;
import org.aqualife.overlay.lab.relaxed.ScaleExperiment;
import org.aqualife.overlay.lab.storage.ContinuousChurn;
import org.aqualife.overlay.lab.storage.HourOfChurn;
import org.aqualife.overlay.lab.storage.OneFailure;
import org.aqualife.overlay.lab.subnets.ChainsExperiment;
import org.aqualife.overlay.lab.subnets.LockRing;
import org.aqualife.overlay.lab.subnets.LocksExperiment;
import org.aqualife.overlay.lab.twotier.TwoTierExperiment;
import org.aqualife.overlay.lab.twotier.TwoTierRing;
import org.aqualife.overlay.lab.voted.VotedExperiment;
import org.aqualife.overlay.lab.voted.VotedRing;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Every experiment, in the order of docs/experiments.md. */
final class Experiments {
    static final List<Experiment> ALL = List.of(
            new RelaxedRingExperiment(),
            new ChordExperiment(),
            new ScaleExperiment(),
            new OneFailure(),
            new HourOfChurn(),
            new ContinuousChurn(),
            new ChainsExperiment(),
            new LocksExperiment(),
            new LmpExperiment(),
            new VotedExperiment(),
            new DenseChordExperiment(),
            new TwoTierExperiment(),
            new HyperRingExperiment(),
            new Comparison(List.of(
                    RelaxedRingDesign::new,
                    ChordDesign::new,
                    LockRing::new,
                    () -> new LmpRing(LmpRing.Links.ONE_WAY),
                    () -> new LmpRing(LmpRing.Links.TWO_WAY),
                    VotedRing::new,
                    DenseChord::new,
                    TwoTierRing::new,
                    HyperRing::new)));

    private Experiments() {}

    static Experiment named(String name, CommandLine asker) {
        return ALL.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        asker,
                        "no experiment is called '" + name + "'; there are: "
                                + String.join(
                                        ", ", ALL.stream().map(Experiment::name).toList())));
    }
}
