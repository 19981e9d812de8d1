package org.aqualife.app.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** One line of the table of what was looked at, which is the same in the terminal and in the window. */
public record ReportRow(String label, String value) {
    /** Windows lists dozens of adapters that are down. */
    private static final int MAX_NAMES = 4;

    public static List<ReportRow> of(Report report) {
        List<ReportRow> rows = new ArrayList<>();
        String tank = report.tank();
        rows.add(tank == null ? row("tank", "tank.none") : row("tank", "plain", tank));
        rows.add(row(
                "world",
                report.world().open() ? "world.open" : "world.private",
                report.world().name()));
        for (Report.Adapter adapter : adapters(report, "used")) {
            rows.add(row("adapter", "adapter", adapter.name(), String.join(", ", adapter.addresses())));
        }
        for (String reason : List.of("not-chosen", "down", "loopback")) {
            List<String> names =
                    adapters(report, reason).stream().map(Report.Adapter::name).toList();
            if (!names.isEmpty()) {
                rows.add(row("skipped", "skipped." + reason, some(names)));
            }
        }
        rows.add(row("ports", "ports", port(report.tcpPort()), port(report.udpPort())));
        rows.add(row("broadcast", "hearing." + report.broadcast()));
        rows.add(row("mdns", "hearing." + report.mdns()));
        List<String> reached = report.tanks().stream()
                .filter(other ->
                        other.state().equals("answered") || other.foundBy().contains("link"))
                .map(other -> Objects.requireNonNullElse(other.name(), other.address()))
                .sorted()
                .toList();
        rows.add(reached.isEmpty() ? row("reached", "nobody") : row("reached", "plain", some(reached)));
        for (Report.Server server : report.bootstrapServers()) {
            String state = Objects.requireNonNullElse(server.problem(), DoctorTexts.get("value.answering"));
            rows.add(row("bootstrap", "server", server.address(), state));
        }
        return rows;
    }

    private static ReportRow row(String label, String value, Object... arguments) {
        return new ReportRow(DoctorTexts.get("row." + label), DoctorTexts.get("value." + value, arguments));
    }

    private static List<Report.Adapter> adapters(Report report, String state) {
        return report.adapters().stream()
                .filter(adapter -> adapter.state().equals(state))
                .toList();
    }

    private static String port(Report.Port port) {
        return DoctorTexts.get("value.port." + port.state(), port.number());
    }

    private static String some(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(names.size(), MAX_NAMES)));
        return names.size() > MAX_NAMES
                ? first + " " + DoctorTexts.get("detail.more", names.size() - MAX_NAMES)
                : first;
    }
}
