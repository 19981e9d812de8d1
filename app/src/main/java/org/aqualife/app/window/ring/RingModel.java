package org.aqualife.app.window.ring;

import static org.aqualife.app.window.shell.DisplayNames.tidy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aqualife.app.window.shell.TextBundle;
import org.aqualife.aquarium.wall.Member;
import org.aqualife.aquarium.wall.Survey;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;

/** What the ring view knows, which tank is selected, and the words for both. */
final class RingModel {
    private static final TextBundle TEXTS = new TextBundle(RingModel.class);

    private final RecentTanks recent = new RecentTanks();
    private final Timeline timeline = new Timeline();
    private @Nullable PeerId self;
    private @Nullable PeerId selected;
    private Set<PeerId> secondaries = Set.of();

    void note(Survey survey, PeerId self, Collection<PeerId> secondaries, long nowMillis) {
        this.self = self;
        this.secondaries = Set.copyOf(secondaries);
        recent.note(survey, nowMillis);
        timeline.note(survey, nowMillis);
    }

    RecentTanks recent() {
        return recent;
    }

    Timeline timeline() {
        return timeline;
    }

    Optional<Member> self() {
        return find(self);
    }

    /** The tanks that this one has a secondary connection to. */
    Set<PeerId> secondaries() {
        return secondaries;
    }

    /** This tank, unless another has been chosen and is in the ring. */
    Optional<Member> selected() {
        return find(selected).or(this::self);
    }

    void select(PeerId tank) {
        selected = tank;
    }

    /** Selects the tank some places further round the ring. */
    void selectNext(int places) {
        List<Member> members = recent.survey().members();
        selected()
                .ifPresent(member -> select(members.get(Math.floorMod(members.indexOf(member) + places, members.size()))
                        .id()));
    }

    String summary() {
        List<Member> members = recent.survey().members();
        if (members.isEmpty()) {
            return TEXTS.get("asking");
        }
        return TEXTS.get(
                recent.survey().complete() ? "summary" : "summary.open",
                members.size(),
                members.stream().map(member -> member.key().subnet()).distinct().count(),
                members.stream().mapToLong(Member::fish).sum());
    }

    String selectedName() {
        return selected().map(member -> tidy(member.name())).orElse("");
    }

    String selectedFacts() {
        return selected().map(this::facts).orElse("");
    }

    private String facts(Member member) {
        Survey survey = recent.survey();
        List<String> facts = new ArrayList<>();
        facts.add(TEXTS.get(
                "place", survey.positionOf(member), survey.chainOf(member).size()));
        facts.add(TEXTS.get("fish", member.fish()));
        List<String> roles = new ArrayList<>();
        if (member.id().equals(self)) {
            roles.add(TEXTS.get("thisTank"));
        }
        if (survey.isEdge(member)) {
            roles.add(TEXTS.get("edgePeer"));
        }
        if (member.onBranch()) {
            roles.add(TEXTS.get("onBranch"));
        }
        if (recent.isUnheard(member)) {
            roles.add(TEXTS.get("unheard"));
        }
        return (String.join(" · ", facts) + "\n" + String.join(" · ", roles)).strip();
    }

    private Optional<Member> find(@Nullable PeerId tank) {
        return tank == null ? Optional.empty() : recent.survey().member(tank);
    }
}
