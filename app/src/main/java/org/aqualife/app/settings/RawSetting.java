package org.aqualife.app.settings;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.folder.PlatformFolder;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.net.HostPort;

/**
 * One value as the user wrote it, and the ways to read it.
 *
 * @param origin where it was written, to begin a complaint with
 * @param base the folder that a relative path starts from
 * @param literal as {@link TypedValue#literal}
 * @param doubtful as {@link TypedValue#isDoubtful}
 */
record RawSetting(Setting setting, String text, String origin, Path base, String literal, boolean doubtful) {
    private static final int MAX_QUOTED = 80;
    private static final Map<String, Boolean> ANSWERS = Map.of(
            "true", true, "yes", true, "on", true, "1", true, "false", false, "no", false, "off", false, "0", false);

    /** For a text that can be read in only one way. */
    RawSetting(Setting setting, String text, String origin, Path base) {
        this(setting, text, origin, base, text, false);
    }

    RawSetting literally() {
        return new RawSetting(setting, literal, origin, base);
    }

    String asText(int maxLength) throws Refusal {
        String trimmed = TextFile.trim(text);
        if (trimmed.isEmpty() || trimmed.codePointCount(0, trimmed.length()) > maxLength) {
            throw expected("1 to " + maxLength + " characters");
        }
        if (trimmed.chars().anyMatch(Character::isISOControl)) {
            throw expected("one line without control characters");
        }
        if (trimmed.indexOf('\uFFFD') >= 0) {
            throw Refusal.wrongOption(origin + " has letters that were lost on the way in; set it in "
                    + SettingsFile.NAME + ", as UTF-8");
        }
        return trimmed;
    }

    static boolean isYesOrNo(String word) {
        return ANSWERS.containsKey(word.toLowerCase(Locale.ROOT));
    }

    boolean asSwitch() throws Refusal {
        return Optional.ofNullable(ANSWERS.get(plain())).orElseThrow(() -> expected("yes or no"));
    }

    int asWholeNumber(int min, int max) throws Refusal {
        try {
            int number = Integer.parseInt(plain());
            if (number >= min && number <= max) {
                return number;
            }
        } catch (NumberFormatException e) {
            // Falls through to the message for a number out of range.
        }
        throw expected("a whole number from " + min + " to " + max);
    }

    /** Takes a decimal comma too, except where it might separate thousands. */
    double asNumber(double min, double max) throws Refusal {
        if (plain().matches("\\d*\\.?\\d+|\\d+,\\d{1,2}")) {
            double number = Double.parseDouble(plain().replace(',', '.'));
            if (number >= min && number <= max) {
                return number;
            }
        }
        throw expected("a number from " + shortest(min) + " to " + shortest(max));
    }

    <E extends Enum<E>> E asOneOf(E[] values) throws Refusal {
        List<String> words = Arrays.stream(values)
                .map(value -> value.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!words.contains(plain())) {
            throw expected(String.join(" or ", words));
        }
        return values[words.indexOf(plain())];
    }

    /** No shell expands the {@code ~} in a settings file or after an equals sign, so this does. */
    Path asPath() throws Refusal {
        if (text.isBlank()) {
            throw expected("a path");
        }
        try {
            Optional<Path> inUse = pathOfFirstRelease();
            if (inUse.isPresent()) {
                return inUse.get();
            }
            return text.equals("~") || startsAtHome(text)
                    ? Path.of(PlatformFolder.home().toString(), text.substring(Math.min(2, text.length())))
                    : base.resolve(text);
        } catch (InvalidPathException e) {
            boolean ascii = text.chars().allMatch(c -> c < 128);
            throw expected("a path that this system can open" + (ascii ? "" : " (try LC_ALL=C.UTF-8)"));
        }
    }

    /** What the first release took the value for, if that exists: it may hold a user's fish, or the key to them. */
    private Optional<Path> pathOfFirstRelease() {
        try {
            Path path = startsAtHome(literal)
                    ? Path.of(System.getProperty("user.home"), literal.substring(2))
                    : base.resolve(literal);
            return Optional.of(path).filter(Files::exists);
        } catch (InvalidPathException neverUsed) {
            return Optional.empty();
        }
    }

    private static boolean startsAtHome(String path) {
        return path.startsWith("~/") || path.startsWith("~\\");
    }

    Address asAddress(int usualPort) throws Refusal {
        try {
            return HostPort.parse(text, usualPort);
        } catch (IllegalArgumentException e) {
            throw Refusal.wrongOption(origin + ": " + e.getMessage());
        }
    }

    WindowBounds asFrame() throws Refusal {
        return WindowBounds.parse(plain()).orElseThrow(() -> expected("a size and a place, such as 1280x720+0+0"));
    }

    /** Whether it is a word that undoes what a weaker source has chosen. */
    boolean is(String word) {
        return plain().equals(word);
    }

    /** Folds case, and the full-width digits of East Asian keyboards. */
    private String plain() {
        return Normalizer.normalize(TextFile.trim(text), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    private static String shortest(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private Refusal expected(String what) {
        if (setting == Setting.PASSPHRASE_FILE) {
            // The value is not quoted, since it may be the passphrase itself.
            return Refusal.wrongOption(origin + " needs " + what);
        }
        boolean tooLong = text.codePointCount(0, text.length()) > MAX_QUOTED;
        String quoted = tooLong ? text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED)) + "..." : text;
        return Refusal.wrongOption(origin + " needs " + what + ", not '" + quoted + "'");
    }
}
