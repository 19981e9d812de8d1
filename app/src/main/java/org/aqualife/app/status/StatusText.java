package org.aqualife.app.status;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.aqualife.app.console.Console;
import org.jspecify.annotations.Nullable;

/** A {@link Status} for people. Names come last on their lines, since nobody knows how wide a terminal draws them. */
final class StatusText {
    private static final String NO_ANSWER = "the ring did not answer in time";

    private final List<String> lines = new ArrayList<>();

    private StatusText() {}

    static String of(Status status) {
        StatusText text = new StatusText();
        text.row("Tank", status.name());
        text.row("Addresses", String.join(", ", status.addresses()));
        text.row("Data folder", status.dataDir());
        text.row("World", status.world().name() + (status.world().open() ? " (open)" : " (private)"));
        text.row("Census", census(status.census()));
        text.row("Subnet", status.subnet());
        text.row("Role", status.role());
        text.row("Left", neighbour(status, status.neighbours().left()));
        text.row("Right", neighbour(status, status.neighbours().right()));
        for (Status.Warning warning : status.warnings()) {
            text.row("Warning", warning.summary() + " (" + String.join(", ", warning.hosts()) + ")");
        }
        if (status.fileTroubles() != null) {
            status.fileTroubles().forEach(trouble -> text.row("Files", trouble.message()));
        }
        text.section("Successors", status.successors(), StatusText::tank);
        text.section(
                "Secondary connections",
                status.secondaries(),
                secondary -> pad(secondary.position().replace('-', ' '), 23) + tank(secondary.tank()));
        text.section("Links", status.links(), StatusText::link);
        text.section("Bootstrap servers", status.bootstrapServers(), StatusText::server);
        text.section("Fish", status.fish(), StatusText::fish);
        return text.print();
    }

    static String ofFound(List<Status.Found> found) {
        StatusText text = new StatusText();
        for (Status.Found one : found) {
            if (!text.lines.isEmpty()) {
                text.lines.add("");
            }
            Status.Fish fish = one.fish();
            text.row("Fish", fish == null ? one.id() : fish(fish));
            text.row("Now", whereabouts(one));
            if (!one.journey().isEmpty()) {
                text.row("Journey", String.join(" > ", one.journey()));
            }
        }
        return text.print();
    }

    private String print() {
        return String.join(
                System.lineSeparator(), lines.stream().map(Console::oneLine).toList());
    }

    private static String whereabouts(Status.Found found) {
        return switch (found.state()) {
            case "swimming" -> "in " + found.tank();
            case "unknown" -> "this world has no record of it";
            case "no-answer" -> NO_ANSWER;
            default -> "gone (" + found.state() + ")";
        };
    }

    private static String census(Status.@Nullable Census census) {
        return census == null
                ? NO_ANSWER
                : count(census.tanks(), "tank") + " in " + count(census.subnets(), "subnet") + ", " + census.fish()
                        + " fish";
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private void row(String label, String value) {
        lines.add(pad(label, 13) + value);
    }

    private <T> void section(String title, List<T> items, Function<T, String> line) {
        lines.add("");
        lines.add(title + (items.isEmpty() ? ": none" : " (" + items.size() + ")"));
        items.forEach(item -> lines.add("  " + line.apply(item)));
    }

    private static String neighbour(Status status, Status.@Nullable Tank tank) {
        if (tank == null) {
            return "(being repaired)";
        }
        if (tank.id().equals(status.id())) {
            return "(this tank is alone)";
        }
        return tank.name() + (tank.subnet().equals(status.subnet()) ? "" : " (in another subnet)");
    }

    private static String tank(Status.Tank tank) {
        return pad(tank.addresses().isEmpty() ? "no address" : tank.addresses().get(0), 23) + tank.name();
    }

    private static String link(Status.Link link) {
        Double millis = link.roundTripMillis();
        String time = millis == null ? "no answer" : String.format(Locale.ROOT, "%6.1f ms", millis);
        return pad(time, 11)
                + pad(link.host(), 17)
                + Objects.requireNonNullElse(link.name(), link.id())
                + (link.via() == null ? "" : ", through " + link.via());
    }

    private static String server(Status.Server server) {
        return pad(server.address(), 23)
                + (server.problem() == null ? server.state() : server.state() + ": " + server.problem())
                + (server.source().equals("learnt") ? " (learnt from a neighbour)" : "");
    }

    private static String fish(Status.Fish fish) {
        return fish.id() + "  " + pad(fish.species().replace('-', ' '), 15) + fish.name() + ", from " + fish.madeIn();
    }

    private static String pad(String text, int width) {
        return text + " ".repeat(Math.max(2, width - text.length()));
    }
}
