package org.aqualife.app.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.aqualife.app.console.Console;

/** A {@link Report} as plain text. The verdict comes last, where a terminal leaves it in sight. */
public final class ReportText {
    private static final int WIDTH = 80;
    private static final int LABEL_WIDTH = 11;

    private ReportText() {}

    public static String of(Report report) {
        List<String> lines = new ArrayList<>();
        for (ReportRow row : ReportRow.of(report)) {
            lines.add(row.label()
                    + " ".repeat(Math.max(1, LABEL_WIDTH - row.label().length()))
                    + row.value());
        }
        for (Report.Finding finding : report.findings()) {
            lines.add("");
            lines.add(DoctorTexts.get(finding.problem() ? "problem" : "note", finding.summary()));
            finding.details().forEach(detail -> lines.add("    " + detail));
            for (Report.Step step : finding.cure()) {
                wrap(step.text(), lines);
                step.commands().forEach(command -> lines.add("        " + command));
            }
        }
        lines.add("");
        lines.add(report.verdict());
        return lines.stream().map(Console::oneLine).collect(Collectors.joining(System.lineSeparator()));
    }

    private static void wrap(String text, List<String> lines) {
        StringBuilder line = new StringBuilder("  -");
        for (String word : text.split(" ", -1)) {
            if (line.length() + 1 + word.length() > WIDTH) {
                lines.add(line.toString());
                line = new StringBuilder("   ");
            }
            line.append(' ').append(word);
        }
        lines.add(line.toString());
    }
}
