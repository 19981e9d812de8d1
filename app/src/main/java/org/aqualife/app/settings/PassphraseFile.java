package org.aqualife.app.settings;

import java.nio.file.Path;
import java.util.List;
import org.aqualife.app.console.Refusal;

/** A passphrase is the one line of its file, and is the same however each computer saved it. No message quotes it. */
final class PassphraseFile {
    private PassphraseFile() {}

    static String read(Path file) throws Refusal {
        List<String> lines =
                TextFile.lines(file).stream().filter(line -> !line.isEmpty()).toList();
        if (lines.isEmpty()) {
            throw Refusal.wrongOption("the passphrase file " + file + " is empty");
        }
        if (lines.size() > 1) {
            throw Refusal.wrongOption(
                    "the passphrase file " + file + " has " + lines.size() + " lines; keep only the passphrase");
        }
        return lines.get(0);
    }
}
