package org.aqualife.app.window.shell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aqualife.overlay.net.log.ControlCharacters;

/** Makes a name from another tank fit to show. */
public final class DisplayNames {
    /** In characters as a reader counts them, so that a cut never splits an emoji or an accent. */
    public static final int MAX_LENGTH = 32;

    private static final Pattern WHOLE_NAME = Pattern.compile("\\X{0," + MAX_LENGTH + "}");

    private DisplayNames() {}

    /** One line of bounded length. */
    public static String tidy(String name) {
        String line = ControlCharacters.blank(name).strip();
        Matcher kept = WHOLE_NAME.matcher(line);
        return kept.lookingAt() && kept.end() < line.length() ? kept.group() + "…" : line;
    }
}
