package org.aqualife.app.window.ring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.aqualife.aquarium.wall.Member;
import org.aqualife.aquarium.wall.Survey;
import org.aqualife.overlay.PeerId;

/**
 * The tanks to show. A survey of a ring under repair stops at the gap, so the tanks beyond it are kept for a while, as
 * unheard, and the chart holds still just when it is watched most closely.
 */
final class RecentTanks {
    static final long MEMORY_MILLIS = 20_000;

    private Survey shown = new Survey(List.of(), false);
    private Map<PeerId, Long> heardAt = Map.of();
    private Set<PeerId> unheard = Set.of();

    void note(Survey survey, long nowMillis) {
        List<Member> members = new ArrayList<>(survey.members());
        Map<PeerId, Long> times = new HashMap<>();
        members.forEach(member -> times.put(member.id(), nowMillis));
        List<Member> kept = shown.members().stream()
                .filter(member -> !survey.complete() && !times.containsKey(member.id()))
                .filter(member -> nowMillis - heardAt.getOrDefault(member.id(), nowMillis) < MEMORY_MILLIS)
                .toList();
        kept.forEach(member -> times.put(member.id(), heardAt.getOrDefault(member.id(), nowMillis)));
        members.addAll(kept);
        shown = new Survey(members, survey.complete());
        heardAt = times;
        unheard = kept.stream().map(Member::id).collect(Collectors.toUnmodifiableSet());
    }

    Survey survey() {
        return shown;
    }

    boolean isUnheard(Member member) {
        return unheard.contains(member.id());
    }
}
