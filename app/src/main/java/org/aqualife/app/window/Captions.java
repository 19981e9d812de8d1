package org.aqualife.app.window;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aqualife.aquarium.water.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * The words over the water. An empty text is not shown.
 *
 * @param notice a quiet remark about the tank as a whole
 */
record Captions(String name, Sign left, Sign right, String notice) {
    /** In characters as a reader counts them, so that a cut never splits an emoji or an accent. */
    static final int MAX_NAME_LENGTH = 32;

    private static final Pattern WHOLE_NAME = Pattern.compile("\\X{0," + MAX_NAME_LENGTH + "}");
    /** Line breaks, control characters and the marks that would reverse the text around a name. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]+");

    /** What one side says: a neighbour's name if fish can go there, and otherwise why not. */
    record Sign(String text, boolean open) {
        static final Sign NONE = new Sign("", false);

        private static Sign of(@Nullable String neighbour) {
            return neighbour == null ? new Sign(Texts.get("repairing"), false) : new Sign(tidy(neighbour), true);
        }
    }

    static Captions of(Snapshot snapshot) {
        String name = tidy(snapshot.name());
        return snapshot.alone()
                ? new Captions(name, Sign.NONE, Sign.NONE, Texts.get("alone"))
                : new Captions(name, Sign.of(snapshot.left()), Sign.of(snapshot.right()), "");
    }

    String title() {
        return Texts.get("title", name);
    }

    private static String tidy(String name) {
        String line = UNPRINTABLE.matcher(name).replaceAll(" ").strip();
        Matcher kept = WHOLE_NAME.matcher(line);
        return kept.lookingAt() && kept.end() < line.length() ? kept.group() + "…" : line;
    }
}
