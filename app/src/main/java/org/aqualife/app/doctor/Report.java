package org.aqualife.app.doctor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to {@code doctor}, field for field as {@code --json} prints it. Scripts rely on these names: add to them,
 * and never rename one.
 *
 * @param tank the name of the running tank that was asked, if there was one
 * @param findings problems first
 */
public record Report(
        int format,
        boolean healthy,
        String system,
        @Nullable String tank,
        World world,
        List<Adapter> adapters,
        Port tcpPort,
        Port udpPort,
        String broadcast,
        String mdns,
        List<Tank> tanks,
        List<Server> bootstrapServers,
        List<Finding> findings) {
    static final int FORMAT = 1;

    public record World(String name, boolean open) {}

    public record Adapter(String name, List<String> addresses, String state) {}

    public record Port(int number, String state) {}

    public record Tank(
            @Nullable String name,
            String address,
            List<String> foundBy,
            String state,
            @Nullable String via) {}

    public record Server(String address, @Nullable String problem) {}

    /** A problem keeps tanks apart. A note is about something that they get round, or that may be meant. */
    public record Finding(String id, boolean problem, String summary, List<String> details, List<Step> cure) {}

    /** One thing to do. The commands hold nothing that came from the network but a port number. */
    public record Step(String text, List<String> commands) {}

    /** One line on the whole. */
    public String verdict() {
        long problems = findings.stream().filter(Finding::problem).count();
        return DoctorTexts.get(healthy ? "verdict.healthy" : problems == 1 ? "verdict.one" : "verdict.many", problems);
    }
}
