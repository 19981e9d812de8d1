package org.aqualife.app.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aqualife.app.console.Refusal;

/**
 * Changes some settings in a settings file. The file is the user's: every other line, the encoding, the line ends, the
 * permissions and a symbolic link stay as they are, and a file that does not parse is left alone.
 */
final class SettingsEditor {
    private SettingsEditor() {}

    static void change(Path folder, Map<Setting, List<String>> changes) throws Refusal, IOException {
        // A new file of the proper name would hide the one that is in force.
        Path file = SettingsFileName.in(folder).file().orElse(folder.resolve(SettingsFile.NAME));
        boolean exists = !Files.notExists(file, LinkOption.NOFOLLOW_LINKS);
        SettingsFile.in(folder);
        byte[] before = exists ? Files.readAllBytes(file) : new byte[0];
        Charset charset = exists ? TextFile.charsetOf(before) : UTF_8;
        byte[] after = edited(new String(before, charset), changes).getBytes(charset);
        if (after.length > TextFile.MAX_BYTES) {
            throw new IOException("it would grow too large to be read");
        }
        Path target = exists ? file.toRealPath() : file;
        Path draft = target.resolveSibling(target.getFileName() + ".new");
        try {
            if (exists) {
                if (!Files.isWritable(target)) {
                    throw new AccessDeniedException(target.toString());
                }
                Files.copy(target, draft, COPY_ATTRIBUTES, REPLACE_EXISTING);
            }
            Files.write(draft, after, CREATE, TRUNCATE_EXISTING, WRITE, SYNC);
            Files.move(draft, target, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A setting's new lines take the place of its first old one, or else go at the end. */
    private static String edited(String text, Map<Setting, List<String>> changes) throws Refusal {
        String mark = text.startsWith(TextFile.BYTE_ORDER_MARK) ? TextFile.BYTE_ORDER_MARK : "";
        String end = text.contains("\r\n") ? "\r\n" : text.contains("\n") ? "\n" : System.lineSeparator();
        List<String> lines = new ArrayList<>();
        Set<Setting> written = EnumSet.noneOf(Setting.class);
        for (String line : text.substring(mark.length()).lines().toList()) {
            Setting setting = SettingsFile.settingOn(line).orElse(null);
            List<String> values = setting == null ? null : changes.get(setting);
            if (setting == null || values == null) {
                lines.add(line);
            } else if (written.add(setting)) {
                values.forEach(value -> lines.add(SettingsFile.line(setting, value)));
            }
        }
        changes.forEach((setting, values) -> {
            if (!written.contains(setting)) {
                values.forEach(value -> lines.add(SettingsFile.line(setting, value)));
            }
        });
        return mark + String.join(end, lines) + end;
    }
}
