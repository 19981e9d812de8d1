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

/** Gathers what is found, so that an ailment is reported once however many hosts have it. */
final class Findings {
    static final int MAX_DETAILS = 8;

    static final class Draft {
        private final Set<String> details = new LinkedHashSet<>();
        private final Set<Step> cure = new LinkedHashSet<>();
        private boolean problem;

        Draft detail(String key, Object... arguments) {
            details.add(Texts.get("detail." + key, arguments));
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

    private final Map<Ailment, Draft> drafts = new EnumMap<>(Ailment.class);

    Draft problem(Ailment ailment) {
        return add(ailment, true);
    }

    Draft note(Ailment ailment) {
        return add(ailment, false);
    }

    /** It is a problem if any case of it is. */
    Draft add(Ailment ailment, boolean problem) {
        Draft draft = drafts.computeIfAbsent(ailment, unused -> new Draft());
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

    private static Finding finding(Ailment ailment, Draft draft) {
        List<String> details =
                new ArrayList<>(draft.details.stream().limit(MAX_DETAILS).toList());
        if (draft.details.size() > MAX_DETAILS) {
            details.add(Texts.get("detail.more", draft.details.size() - MAX_DETAILS));
        }
        return new Finding(ailment.id(), draft.problem, ailment.summary(), details, List.copyOf(draft.cure));
    }
}
