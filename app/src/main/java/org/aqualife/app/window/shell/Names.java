package org.aqualife.app.window.shell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a name from another tank fit to show. */
public final class Names {
    /** In characters as a reader counts them, so that a cut never splits an emoji or an accent. */
    public static final int MAX_LENGTH = 32;

    private static final Pattern WHOLE_NAME = Pattern.compile("\\X{0," + MAX_LENGTH + "}");
    /** Line breaks, control characters and the marks that would reverse the text around a name. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]+");

    private Names() {}

    /** One line of bounded length. */
    public static String tidy(String name) {
        String line = UNPRINTABLE.matcher(name).replaceAll(" ").strip();
        Matcher kept = WHOLE_NAME.matcher(line);
        return kept.lookingAt() && kept.end() < line.length() ? kept.group() + "…" : line;
    }
}
