package org.aqualife.overlay.net.log;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Disarms whatever could break a line, steer a terminal, or reverse the text that follows. */
public final class ControlCharacters {
    private static final String ANY = "[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]";
    private static final Pattern ONE = Pattern.compile(ANY);
    private static final Pattern RUN = Pattern.compile(ANY + "+");

    private ControlCharacters() {}

    /** Puts one space for each run of them. */
    public static String blank(String text) {
        return RUN.matcher(text).replaceAll(" ");
    }

    /** Spells them as JSON does. */
    public static String escape(String text) {
        return ONE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(spelling(found.group().charAt(0))));
    }

    private static String spelling(char control) {
        return switch (control) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            default -> "\\u" + HexFormat.of().toHexDigits(control);
        };
    }
}
