package org.aqualife.app.settings;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.aqualife.app.console.Refusal;

/** A passphrase is the one line of its file, and is the same however each computer saved it. No message quotes it. */
final class PassphraseFile {
    private PassphraseFile() {}

    static String read(Path file) throws Refusal {
        List<String> lines = TextFile.lines(file, cause -> unreadable(file, cause)).stream()
                .filter(line -> !line.isEmpty())
                .toList();
        if (lines.isEmpty()) {
            throw Refusal.wrongOption("the passphrase file " + file + " is empty");
        }
        if (lines.size() > 1) {
            throw Refusal.wrongOption(
                    "the passphrase file " + file + " has " + lines.size() + " lines; keep only the passphrase");
        }
        return lines.get(0);
    }

    /** The name of a missing file is not quoted: the user may have typed the passphrase in its place. */
    private static String unreadable(Path file, String cause) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                ? "cannot read " + file + ": " + cause
                : "cannot read the passphrase file: " + cause
                        + "; passphrase-file takes the name of a file that holds the passphrase, not the passphrase";
    }
}
