package org.aqualife.overlay.lab;

import org.aqualife.overlay.lab.experiment.Experiment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "Name the experiments.")
final class ListCommand implements Runnable {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
        for (Experiment experiment : Experiments.ALL) {
            spec.commandLine().getOut().printf("%-18s %s%n", experiment.name(), experiment.description());
        }
    }
}
