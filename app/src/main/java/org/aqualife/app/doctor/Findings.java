package org.aqualife.app.doctor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aqualife.app.doctor.Report.Finding;
import org.aqualife.app.doctor.Report.Step;

/** Gathers what is found, so that each {@link FindingKind} is reported once however many hosts have it. */
final class Findings {
    static final int MAX_DETAILS = 8;

    static final class Draft {
        private final Set<String> details = new LinkedHashSet<>();
        private final Set<Step> cure = new LinkedHashSet<>();
        private boolean problem;

        Draft detail(String key, Object... arguments) {
            details.add(DoctorTexts.get("detail." + key, arguments));
            return this;
        }

        Draft cure(String key, Object... arguments) {
            return cure(List.of(Cures.step(key, arguments)));
        }

        Draft cure(List<Step> steps) {
            cure.addAll(steps);
            return this;
        }
    }

    private final Map<FindingKind, Draft> drafts = new EnumMap<>(FindingKind.class);

    Draft problem(FindingKind kind) {
        return add(kind, true);
    }

    Draft note(FindingKind kind) {
        return add(kind, false);
    }

    /** It is a problem if any case of it is. */
    Draft add(FindingKind kind, boolean problem) {
        Draft draft = drafts.computeIfAbsent(kind, unused -> new Draft());
        draft.problem |= problem;
        return draft;
    }

    boolean hasProblem() {
        return drafts.values().stream().anyMatch(draft -> draft.problem);
    }

    List<Finding> list() {
        return drafts.entrySet().stream()
                .map(entry -> finding(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(finding -> !finding.problem()))
                .toList();
    }

    private static Finding finding(FindingKind kind, Draft draft) {
        List<String> details =
                new ArrayList<>(draft.details.stream().limit(MAX_DETAILS).toList());
        if (draft.details.size() > MAX_DETAILS) {
            details.add(DoctorTexts.get("detail.more", draft.details.size() - MAX_DETAILS));
        }
        return new Finding(kind.id(), draft.problem, kind.summary(), details, List.copyOf(draft.cure));
    }
}
