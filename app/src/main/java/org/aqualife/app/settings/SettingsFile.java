package org.aqualife.app.settings;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.aqualife.app.console.Refusal;

/**
 * Lines of {@code setting = value}, and comment lines that begin with {@code #} or {@code ;}. Unlike a Java properties
 * file it has no escapes, so a Windows path keeps its backslashes.
 */
public final class SettingsFile {
    public static final String NAME = "settings.txt";

    private static final List<String> QUOTES = List.of("\"\"", "''", "“”", "‘’");

    private SettingsFile() {}

    /** The choices in a folder's settings file; none if it has no such file. */
    public static Choices in(Path folder) throws Refusal {
        Path file = folder.resolve(NAME);
        // One that cannot be looked at is not absent: the defaults would put a private tank into the open world.
        boolean absent = Files.notExists(file, LinkOption.NOFOLLOW_LINKS) || !Files.isDirectory(folder);
        return parse(absent ? List.of() : TextFile.lines(file), file.toString(), folder);
    }

    /** A line that reads back as exactly this value. */
    static String line(Setting setting, String value) {
        return setting.key() + " = " + (unquote(value).equals(value) ? value : '"' + value + '"');
    }

    /** Empty for a comment or a blank line. */
    static Optional<Setting> settingOn(String line) throws Refusal {
        String bare = TextFile.trim(line.replace(TextFile.BYTE_ORDER_MARK, ""));
        return isRemark(bare)
                ? Optional.empty()
                : Optional.of(parse(bare, "", Path.of("")).setting());
    }

    private static boolean isRemark(String line) {
        return line.isEmpty() || line.startsWith("#") || line.startsWith(";");
    }

    static Choices parse(List<String> lines, String source, Path folder) throws Refusal {
        List<Choice> choices = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!isRemark(line)) {
                choices.add(parse(line, source + ", line " + (i + 1) + ": ", folder));
            }
        }
        return new Choices(choices);
    }

    private static Choice parse(String line, String place, Path folder) throws Refusal {
        int equals = line.indexOf('=');
        // Of a line that makes no sense only the first word is quoted, in case the rest is a secret.
        String key = TextFile.trim(equals < 0 ? line : line.substring(0, equals));
        String word = key.split("[\\s:]", 2)[0];
        Setting setting = find(equals < 0 ? word : key, place);
        if (equals < 0 && !(setting.isSwitch() && word.equals(line))) {
            String example = setting.isSwitch() ? "yes" : setting.valueLabel;
            throw Refusal.wrongOption(place + "write '" + setting.key() + " = " + example + "'");
        }
        String value = equals < 0 ? "yes" : unquote(TextFile.trim(line.substring(equals + 1)));
        return new Choice(setting, value, place + setting.key(), folder);
    }

    private static Setting find(String key, String place) throws Refusal {
        String plain = key.replaceFirst("^--", "").replaceAll("[_ ]", "-").toLowerCase(Locale.ROOT);
        for (Setting setting : Setting.values()) {
            if (setting.key().equals(plain)) {
                return setting;
            }
        }
        throw Refusal.wrongOption(place + "unknown setting '" + key + "'; the nearest is '"
                + Spelling.nearest(plain).key() + "'");
    }

    /** Windows' "Copy as path" adds quotes, and some editors curl them. */
    private static String unquote(String value) {
        int last = value.length() - 1;
        boolean quoted = last > 0 && QUOTES.contains("" + value.charAt(0) + value.charAt(last));
        return quoted ? value.substring(1, last) : value;
    }
}
