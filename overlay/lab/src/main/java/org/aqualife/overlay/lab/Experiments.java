package org.aqualife.overlay.lab;

import java.util.List;
import org.aqualife.overlay.lab.experiment.Experiment;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Every experiment, in the order of docs/experiments.md. */
final class Experiments {
    static final List<Experiment> ALL = List.of();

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
