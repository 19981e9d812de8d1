package org.aqualife.bootstrap;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.Callable;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.net.NodeSettings;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.log.ControlCharacters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The command line. There is nothing to save, so a signal ends the process where it stands. */
@Command(name = Main.NAME, description = "Helps the subnets of an Aqualife world to find each other.")
public final class Main implements Callable<Integer> {
    static final String NAME = "aqualife-bootstrap";

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "The only IP address to listen on. Default: all.")
    @Nullable
    String bind;

    @Option(names = "--port", paramLabel = "N", description = "The UDP port. Default: ${DEFAULT-VALUE}.")
    int port = NodeSettings.USUAL_SERVER_PORT;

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
        Main main = new Main();
        return new CommandLine(main)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(
                        (wrong, args) -> main.fail(ExitCode.USAGE, String.valueOf(wrong.getMessage())));
    }

    @Override
    public Integer call() {
        InetSocketAddress address = address();
        String where = bind == null ? "port " + port + " of every address" : new Address(bind, port).toString();
        try (Sockets sockets = new Sockets(address)) {
            spec.commandLine().getOut().println("Aqualife bootstrap server listening on UDP " + where);
            new Server(sockets).serve();
            return ExitCode.OK;
        } catch (IOException e) {
            return fail(ExitCode.SOFTWARE, "cannot listen on UDP " + where + ": " + e.getMessage());
        }
    }

    private InetSocketAddress address() {
        if (port < 1 || port > 65_535) {
            throw new ParameterException(spec.commandLine(), "--port: " + port + " is not between 1 and 65535");
        }
        if (bind == null) {
            return new InetSocketAddress(port);
        }
        InetAddress host = IpLiteral.parse(bind)
                .orElseThrow(() ->
                        new ParameterException(spec.commandLine(), "--bind: '" + bind + "' is not an IP address"));
        return new InetSocketAddress(host, port);
    }

    private int fail(int status, String problem) {
        spec.commandLine().getErr().println(NAME + ": " + ControlCharacters.blank(problem));
        return status;
    }
}
