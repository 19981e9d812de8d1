package org.aqualife.overlay.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.aqualife.overlay.lab.experiment.Setup;
import org.aqualife.overlay.lab.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description =
                "Run experiments. Each prints its tables beside the paper's claims, and writes them as CSV, with SVG charts.")
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "EXPERIMENT", description = "As 'list' names them. Default: all.")
    List<String> names = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Option(names = "--small", description = "Shrink each to a second or two.")
    boolean small;

    @Option(names = "--out", paramLabel = "DIR", description = "Default: ${DEFAULT-VALUE}.")
    Path out = Path.of("target", "experiments");

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        List<Experiment> chosen = names.isEmpty()
                ? Experiments.ALL
                : names.stream()
                        .map(name -> Experiments.named(name, spec.commandLine()))
                        .toList();
        try {
            Files.createDirectories(out);
        } catch (IOException e) {
            throw new IOException("--out: cannot make the folder " + out, e);
        }
        for (Experiment experiment : chosen) {
            Report report = experiment.run(new Setup(
                    seed, small, line -> spec.commandLine().getErr().println(experiment.name() + ": " + line)));
            spec.commandLine().getOut().println("# " + experiment.name() + ", seed " + seed + "\n\n" + report);
            for (Map.Entry<String, String> file :
                    report.files(experiment.name()).entrySet()) {
                Files.writeString(out.resolve(file.getKey()), file.getValue());
            }
        }
        spec.commandLine().getErr().println("The tables and charts are in " + out);
        return 0;
    }
}
