package org.aqualife.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.aqualife.overlay.lab.Main;
import org.aqualife.overlay.lab.report.Table;
import org.aqualife.overlay.testkit.lan.LanException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "aqualife-bench",
        description = "Measure real tanks beside JGroups and bare JavaFX, on a private network. Needs Linux and root.")
public final class Bench implements Callable<Integer> {
    enum Part {
        RING,
        HANDOVER,
        WINDOW,
        CROWD
    }

    @Parameters(paramLabel = "PART", description = "ring, handover, window or crowd. Default: all.")
    List<Part> parts = new ArrayList<>();

    @Option(names = "--runs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    int runs = 3;

    @Option(
            names = "--launcher",
            paramLabel = "FILE",
            description = "An installed aqualife command. Default: java -jar on the app's jar.")
    @Nullable
    Path launcher;

    @Option(names = "--jar", paramLabel = "FILE", description = "The app's jar. Default: ${DEFAULT-VALUE}.")
    Path jar = Path.of("app", "target", "aqualife.jar");

    @Option(names = "--out", paramLabel = "DIR", description = "For tables and logs. Default: ${DEFAULT-VALUE}.")
    Path out = Path.of("target", "bench");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Spec
    CommandSpec spec = CommandSpec.create();

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return Main.commandLine(new Bench(), LanException.class);
    }

    @Override
    public Integer call() throws IOException {
        demand(runs >= 1, "--runs needs a number from 1 up, not " + runs);
        demand(Files.isRegularFile(jar), "there is no " + jar + "; build it, or name it with --jar");
        demand(launcher == null || Files.isExecutable(launcher), "--launcher: cannot run " + launcher);
        Programs programs = Programs.of(launcher == null ? null : launcher.toAbsolutePath(), jar.toAbsolutePath());
        Path folder = Files.createDirectories(out.toAbsolutePath());
        for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
            Benchmark benchmark =
                    switch (part) {
                        case RING -> new RingBench(programs, folder);
                        case HANDOVER -> new HandOverBench(programs, folder);
                        case WINDOW -> new WindowBench(programs, folder);
                        case CROWD -> new CrowdBench(programs, folder);
                    };
            for (int run = 1; run <= runs; run++) {
                spec.commandLine()
                        .getErr()
                        .println(part.name().toLowerCase(Locale.ROOT) + ": run " + run + " of " + runs);
                benchmark.run();
            }
            Table table = benchmark.table();
            spec.commandLine().getOut().println(table);
            Files.writeString(folder.resolve(table.name() + ".csv"), table.toCsv());
        }
        return ExitCode.OK;
    }

    private void demand(boolean condition, String otherwise) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), otherwise);
        }
    }
}
