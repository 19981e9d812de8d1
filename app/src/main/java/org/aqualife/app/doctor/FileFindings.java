package org.aqualife.app.doctor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.aqualife.app.doctor.Report.Finding;
import org.aqualife.app.folder.Trouble;

/** Adds the trouble with a tank's files to a report on its network. */
public final class FileFindings {
    private FileFindings() {}

    public static Report addTo(Report report, List<Trouble> troubles) {
        List<Finding> findings = new ArrayList<>(report.findings());
        for (Trouble.Kind kind : Trouble.Kind.values()) {
            List<String> details = troubles.stream()
                    .filter(trouble -> trouble.kind() == kind)
                    .map(Trouble::message)
                    .toList();
            if (!details.isEmpty()) {
                findings.add(new Finding(
                        kind.id(),
                        kind == Trouble.Kind.NOT_SAVING,
                        DoctorTexts.get("found." + kind.id()),
                        details,
                        List.of(new Report.Step(DoctorTexts.get("cure." + kind.id()), List.of()))));
            }
        }
        findings.sort(Comparator.comparing(finding -> !finding.problem()));
        return new Report(
                report.format(),
                findings.stream().noneMatch(Finding::problem),
                report.system(),
                report.tank(),
                report.world(),
                report.adapters(),
                report.tcpPort(),
                report.udpPort(),
                report.broadcast(),
                report.mdns(),
                report.tanks(),
                report.bootstrapServers(),
                findings);
    }
}
