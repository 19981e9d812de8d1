package org.aqualife.app.settings;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What follows the equals sign on a line of a settings file, and the ways to read it. */
record TypedValue(String typed) {
    /** Windows' "Copy as path" adds quotes, and some editors curl them. */
    private static final List<String> ENGLISH_QUOTES = List.of("\"\"", "''", "“”", "‘’");

    private static final String DOUBLE_QUOTES = "\"“”„‟«»＂「」『』《》";
    private static final String SINGLE_QUOTES = "'‘’‚‛‹›`´";
    private static final String MARK = "(?:[#;]|//)";

    /** The first closing quote that nothing but a comment follows ends the value. */
    private static final List<Pattern> QUOTED = Stream.of(DOUBLE_QUOTES, SINGLE_QUOTES)
            .map(quotes -> Pattern.compile(
                    "[" + quotes + "](.*?)[" + quotes + "]\\h*(?:" + MARK + ".*|[,.])?", Pattern.DOTALL))
            .toList();

    /** It needs a space on both sides and no number after it, so that C# and Room #12 stay names. */
    private static final Pattern COMMENT = Pattern.compile("\\h" + MARK + "++(?:$|\\h++(?!\\d))");

    private static final Pattern STRAY_PUNCTUATION = Pattern.compile(
            "#(?!\\d)|;|//|^=|,$|^[" + DOUBLE_QUOTES + SINGLE_QUOTES + "]|[" + DOUBLE_QUOTES + SINGLE_QUOTES + "]$");

    /** Soft hyphens, zero-width spaces and marks of direction come along with copied text, and no editor shows them. */
    private static final Pattern INVISIBLE = Pattern.compile(
            "[\\x{AD}\\x{61C}\\x{200B}\\x{200E}\\x{200F}\\x{202A}-\\x{202E}\\x{2060}\\x{2066}-\\x{2069}]");

    /** A way to write a value so that both readings give it back, if there is one. */
    static TypedValue of(String value) {
        return Stream.concat(
                        Stream.of(value), ENGLISH_QUOTES.stream().map(pair -> pair.charAt(0) + value + pair.charAt(1)))
                .map(TypedValue::new)
                .filter(way -> way.literal().equals(value) && way.meant().equals(value) && !way.isDoubtful())
                .findFirst()
                .orElse(new TypedValue('"' + value + '"'));
    }

    /** Without a comment, and without the quotes of any language. */
    String meant() {
        String visible = visible();
        for (Pattern quotes : QUOTED) {
            Matcher quoted = quotes.matcher(visible);
            if (quoted.matches()) {
                // French sets a space inside its quotes.
                return visible.startsWith("«") ? TextFile.trim(quoted.group(1)) : quoted.group(1);
            }
        }
        return TextFile.trim(COMMENT.split(visible, 2)[0]);
    }

    /** As the first release read it: to the end of the line, and without English quotes round the whole. */
    String literal() {
        int last = typed.length() - 1;
        boolean quoted = last > 0 && ENGLISH_QUOTES.contains("" + typed.charAt(0) + typed.charAt(last));
        return quoted ? typed.substring(1, last) : typed;
    }

    /** Whether {@link #meant} keeps something that may have been a comment or half a pair of quotes. */
    boolean isDoubtful() {
        return QUOTED.stream().noneMatch(quotes -> quotes.matcher(visible()).matches())
                && STRAY_PUNCTUATION.matcher(meant()).find();
    }

    private String visible() {
        return TextFile.trim(INVISIBLE.matcher(typed).replaceAll(""));
    }
}
