package org.aqualife.app.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aqualife.app.console.Refusal;

/**
 * Which file of a folder holds the settings. Windows hides a name's ending and editors add one, so the file is often
 * not called what its author thinks.
 *
 * @param file empty if there is none
 * @param remarks on files that are read under a wrong name, or look like settings and are not read
 */
record SettingsFileName(Optional<Path> file, List<String> remarks) {
    private static final Pattern PLAIN_TEXT =
            Pattern.compile("(?i)\\s*settings?\\s*(\\.\\s*(txt|text|ini|conf|cfg|properties)\\s*)*\\.?");
    private static final Pattern SIMILAR = Pattern.compile("(?i)(aqualife.?)?\\s*se+t+i?n?gs?(?![a-z]).*");
    private static final Pattern SPARE_COPY = Pattern.compile("(?i).*(~|\\.(new|bak|old|orig|save|swp|tmp))");

    static SettingsFileName in(Path folder) throws Refusal {
        if (!Files.isDirectory(folder)) {
            return new SettingsFileName(Optional.empty(), List.of());
        }
        Path proper = folder.resolve(SettingsFile.NAME);
        // A file that cannot be examined counts as present: the defaults would put a private tank into the open world.
        boolean exists = !Files.notExists(proper, LinkOption.NOFOLLOW_LINKS);
        List<Path> others = similarIn(folder).stream()
                .filter(other -> !exists || !isSameFile(other, proper))
                .toList();
        List<Path> readable = others.stream()
                .filter(other -> PLAIN_TEXT.matcher(nameOf(other)).matches())
                .toList();
        if (exists) {
            return new SettingsFileName(
                    Optional.of(proper), remarks(readable, " is not read, because there is a " + SettingsFile.NAME));
        }
        if (readable.size() > 1) {
            throw Refusal.wrongOption(readable.get(0) + " and " + nameOf(readable.get(1))
                    + " both look like the settings file; rename the right one to " + SettingsFile.NAME);
        }
        return readable.isEmpty()
                ? new SettingsFileName(
                        Optional.empty(),
                        remarks(others, " is not read; settings must be plain text in " + SettingsFile.NAME))
                : new SettingsFileName(
                        Optional.of(readable.get(0)),
                        remarks(readable, " is read as the settings file; rename it to " + SettingsFile.NAME));
    }

    private static List<Path> similarIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> SIMILAR.matcher(nameOf(file)).matches())
                    .filter(file -> !SPARE_COPY.matcher(nameOf(file)).matches() && !Files.isDirectory(file))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException cannotBeListed) {
            return List.of();
        }
    }

    /** It is also true of two spellings on a file system that ignores case. */
    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static List<String> remarks(List<Path> files, String remark) {
        return files.stream().map(file -> file + remark).toList();
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
