package org.aqualife.overlay.lab;

import java.io.IOException;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

@Command(
        name = Main.NAME,
        description = "Experiments on Aqualife's overlay.",
        subcommands = {ListCommand.class, RunCommand.class, ReplayCommand.class})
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
        return commandLine(new Main(), UncheckedIOException.class);
    }

    /** Reports wrong input, an {@link IOException} or the expected kind of failure in one line, with no stack trace. */
    public static CommandLine commandLine(Object command, Class<? extends RuntimeException> expected) {
        return new CommandLine(command)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, args) -> fail(wrong.getCommandLine(), ExitCode.USAGE, wrong))
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    if (expected.isInstance(failure)
                            || failure instanceof IOException
                            || failure instanceof UncheckedIOException) {
                        return fail(line, ExitCode.SOFTWARE, failure);
                    }
                    throw failure;
                });
    }

    private static int fail(CommandLine line, int status, Exception cause) {
        String program = line.getCommandSpec().root().name();
        line.getErr()
                .println(program + ": " + String.valueOf(cause.getMessage()).replaceAll("\\R", " "));
        return status;
    }
}
