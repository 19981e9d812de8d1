package org.aqualife.overlay.lab;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.aqualife.overlay.lab.bench.Bench;
import org.aqualife.overlay.testkit.lan.LanException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

@Command(
        name = Main.NAME,
        description = "Experiments and benchmarks on Aqualife's overlay.",
        subcommands = {ListCommand.class, RunCommand.class, ReplayCommand.class, Bench.class})
public final class Main {
    static final String NAME = "aqualife-lab";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, args) -> fail(wrong.getCommandLine(), ExitCode.USAGE, wrong))
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    if (failure instanceof LanException
                            || failure instanceof IOException
                            || failure instanceof UncheckedIOException) {
                        return fail(line, ExitCode.SOFTWARE, failure);
                    }
                    throw failure;
                });
    }

    private static int fail(CommandLine line, int status, Exception cause) {
        line.getErr().println(NAME + ": " + String.valueOf(cause.getMessage()).replaceAll("\\R", " "));
        return status;
    }
}
