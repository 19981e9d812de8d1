package org.aqualife.app.window.ring;

import static org.aqualife.app.window.shell.DisplayNames.tidy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aqualife.app.window.shell.TextBundle;
import org.aqualife.aquarium.wall.Happening;
import org.aqualife.aquarium.wall.Member;
import org.aqualife.aquarium.wall.Survey;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;

/**
 * Turns a series of surveys into lines of text: what the tanks report, and what changes from one whole ring to the
 * next.
 */
final class Timeline {
    static final int MAX_LINES = 200;

    private static final int MAX_WITNESSES = 1024;
    /** Both neighbours report a goodbye. The same words within this time are one event. */
    private static final long DUPLICATE_MILLIS = 3_000;
    /** More tanks than this that come or go at once are a merge or a split, and get one line. */
    private static final int MAX_NAMED = 4;

    private static final TextBundle TEXTS = new TextBundle(Timeline.class);

    enum Severity {
        PLAIN,
        GOOD,
        WORRYING,
        BAD
    }

    record Line(long atMillis, Severity severity, String text) {}

    private final List<Line> lines = new ArrayList<>();
    /** The last serial heard from each tank, least recently heard first. */
    private final Map<PeerId, Long> told = new LinkedHashMap<>();

    private @Nullable Survey lastWhole;

    /** Those that the last whole ring lacked. A tank that moves leaves and joins, and may be surveyed in between. */
    private List<Member> justGone = List.of();

    private boolean open;

    /** Newest first. */
    List<Line> lines() {
        return List.copyOf(lines);
    }

    void note(Survey survey, long nowMillis) {
        survey.members().forEach(member -> hear(member, nowMillis));
        if (survey.complete()) {
            if (lastWhole != null) {
                compare(lastWhole, survey, nowMillis);
            }
            if (open) {
                add(nowMillis, Severity.GOOD, "closed", survey.members().size());
            }
            lastWhole = survey;
        } else if (!open) {
            add(nowMillis, Severity.WORRYING, "open");
        }
        open = !survey.complete();
    }

    void noteOffline(boolean offline, long nowMillis) {
        add(nowMillis, offline ? Severity.BAD : Severity.GOOD, offline ? "wentOffline" : "wentOnline");
    }

    private void hear(Member witness, long nowMillis) {
        long last = Optional.ofNullable(told.remove(witness.id())).orElse(0L);
        for (Happening happening : witness.recent()) {
            // A new left neighbour is skipped, since that neighbour reports the same change on its right.
            if (happening.serial() > last && happening.kind() != Happening.Kind.NEW_LEFT) {
                last = happening.serial();
                add(
                        nowMillis - happening.millisAgo(),
                        severityOf(happening.kind()),
                        "happening." + happening.kind(),
                        tidy(witness.name()),
                        tidy(happening.subject()));
            }
        }
        told.put(witness.id(), last);
        if (told.size() > MAX_WITNESSES) {
            told.remove(told.keySet().iterator().next());
        }
    }

    private static Severity severityOf(Happening.Kind kind) {
        return switch (kind) {
            case NEW_LEFT, NEW_RIGHT, LEFT -> Severity.PLAIN;
            case UNREACHABLE -> Severity.WORRYING;
            case CRASHED -> Severity.BAD;
            case BACK -> Severity.GOOD;
        };
    }

    private void compare(Survey before, Survey after, long nowMillis) {
        List<Member> earlier =
                Stream.concat(before.members().stream(), justGone.stream()).toList();
        List<Member> moved = after.members().stream()
                .filter(member -> earlier.stream()
                        .anyMatch(was ->
                                was.id().equals(member.id()) && !was.key().equals(member.key())))
                .toList();
        justGone = onlyIn(before, after);
        name(justGone, nowMillis, Severity.PLAIN, "gone");
        name(
                onlyIn(after, before).stream()
                        .filter(member -> !moved.contains(member))
                        .toList(),
                nowMillis,
                Severity.GOOD,
                "joined");
        moved.forEach(member -> add(nowMillis, Severity.PLAIN, "moved", tidy(member.name()), after.positionOf(member)));
    }

    private static List<Member> onlyIn(Survey one, Survey other) {
        return one.members().stream()
                .filter(member -> other.member(member.id()).isEmpty())
                .toList();
    }

    private void name(List<Member> members, long nowMillis, Severity severity, String key) {
        if (members.size() > MAX_NAMED) {
            add(nowMillis, severity, key + ".many", members.size());
        } else {
            members.forEach(member -> add(nowMillis, severity, key, tidy(member.name())));
        }
    }

    private void add(long atMillis, Severity severity, String key, Object... arguments) {
        String text = TEXTS.get(key, arguments);
        boolean echo = key.startsWith("happening.")
                && lines.stream()
                        .anyMatch(line ->
                                line.text.equals(text) && Math.abs(line.atMillis - atMillis) < DUPLICATE_MILLIS);
        if (!echo) {
            lines.add(0, new Line(atMillis, severity, text));
            lines.sort(Comparator.comparingLong(Line::atMillis).reversed());
            if (lines.size() > MAX_LINES) {
                lines.remove(MAX_LINES);
            }
        }
    }
}
