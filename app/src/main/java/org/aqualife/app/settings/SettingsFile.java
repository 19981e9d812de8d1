package org.aqualife.app.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.folder.DataFolder;

/**
 * Lines of {@code setting = value}, and comment lines that begin with {@code #} or {@code ;}. Unlike a Java properties
 * file it has no escapes, so a Windows path keeps its backslashes.
 */
public final class SettingsFile {
    public static final String NAME = DataFolder.SETTINGS;

    private static final Pattern BARE_WORD_WITH_COMMENT = Pattern.compile("^([\\w-]+)\\h+[#;].*");

    private SettingsFile() {}

    /** The choices in a folder's settings file; none if it has no such file. */
    public static RawSettings in(Path folder) throws Refusal {
        SettingsFileName found = SettingsFileName.in(folder);
        RawSettings remarks = new RawSettings(List.of(), found.remarks());
        if (found.file().isEmpty()) {
            return remarks;
        }
        Path file = found.file().get();
        List<String> lines = TextFile.lines(file);
        // An editor that saves to a full disk leaves an empty file.
        return lines.isEmpty()
                ? remarks.withRemark(file + " is empty; if it held no settings, delete it")
                : parse(lines, file.toString(), folder).over(remarks);
    }

    /** A line that reads back as exactly this value. */
    static String line(Setting setting, String value) {
        return setting.key() + " = " + TypedValue.of(value).typed();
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

    static RawSettings parse(List<String> lines, String source, Path folder) throws Refusal {
        List<RawSetting> choices = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!isRemark(line)) {
                choices.add(parse(line, source + ", line " + (i + 1) + ": ", folder));
            }
        }
        return new RawSettings(choices);
    }

    private static RawSetting parse(String line, String place, Path folder) throws Refusal {
        // A switch may stand alone, or with a comment.
        String[] sides = BARE_WORD_WITH_COMMENT.matcher(line).replaceFirst("$1").split("=", 2);
        String key = TextFile.trim(sides[0]);
        Setting setting = find(sides.length == 1 ? firstWord(key) : key, place);
        if (sides.length == 1 && !(setting.isSwitch() && firstWord(key).equals(key))) {
            String example = setting.isSwitch() ? "yes" : setting.valueLabel;
            throw Refusal.wrongOption(place + "write '" + setting.key() + " = " + example + "'");
        }
        TypedValue value = new TypedValue(sides.length == 1 ? "yes" : TextFile.trim(sides[1]));
        return new RawSetting(
                setting, value.meant(), place + setting.key(), folder, value.literal(), value.isDoubtful());
    }

    /** Of a line that makes no sense only this is quoted, in case the rest is a secret. */
    private static String firstWord(String text) {
        return text.split("[\\h:＝：]", 2)[0];
    }

    private static Setting find(String key, String place) throws Refusal {
        String plain = key.replaceFirst("^--", "").replaceAll("[_ ]", "-").toLowerCase(Locale.ROOT);
        for (Setting setting : Setting.values()) {
            if (setting.key().equals(plain)) {
                return setting;
            }
        }
        throw Refusal.wrongOption(place + "unknown setting '" + firstWord(key) + "'; the nearest is '"
                + SpellingSuggester.nearest(plain).key() + "'");
    }
}
