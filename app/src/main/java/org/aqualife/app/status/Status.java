package org.aqualife.app.status;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to {@code status}, field for field as {@code --json} prints it. Scripts rely on these names: add to them,
 * and never rename one. Ids are hexadecimal text, since many JSON readers round a number of 64 bits.
 *
 * @param fileTroubles missing from the answer of a tank of the first release
 */
record Status(
        int format,
        String id,
        String name,
        List<String> addresses,
        String dataDir,
        World world,
        String subnet,
        String role,
        Neighbours neighbours,
        List<Tank> successors,
        List<Secondary> secondaries,
        List<Link> links,
        List<Server> bootstrapServers,
        List<Warning> warnings,
        @Nullable List<FileTrouble> fileTroubles,
        List<Fish> fish,
        @Nullable Census census,
        List<Found> found) {
    static final int FORMAT = 1;

    record World(String name, boolean open) {}

    record Tank(String id, String name, String subnet, List<String> addresses) {}

    record Neighbours(@Nullable Tank left, @Nullable Tank right) {}

    record Secondary(String position, Tank tank) {}

    record Link(
            String id,
            @Nullable String name,
            String host,
            @Nullable String via,
            @Nullable Double roundTripMillis) {}

    record Server(
            String address,
            String source,
            String state,
            @Nullable String problem) {}

    record Warning(String id, String summary, List<String> hosts) {}

    record FileTrouble(String id, String message) {}

    record Fish(String id, String name, String species, String madeIn) {}

    record Census(int tanks, int subnets, long fish) {}

    record Found(
            String id,
            String state,
            @Nullable Fish fish,
            @Nullable String tank,
            List<String> journey) {}
}
