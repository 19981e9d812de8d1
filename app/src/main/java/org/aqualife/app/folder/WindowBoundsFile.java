package org.aqualife.app.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aqualife.overlay.Bytes;

/** The line that says where the window was last. Losing it costs nothing, so no failure is reported. */
public record WindowBoundsFile(DataFolder folder) {
    static final String NAME = "window.txt";

    private static final int MAX_BYTES = 64;

    /** Empty if there is none. */
    public String read() {
        try (InputStream in = Files.newInputStream(file())) {
            return new String(in.readNBytes(MAX_BYTES), UTF_8);
        } catch (IOException missing) {
            return "";
        }
    }

    /** Never waits for the disk. */
    public void save(String line) {
        folder.save(file(), Bytes.ofText(line + "\n"), () -> {});
    }

    private Path file() {
        return folder.path().resolve(NAME);
    }
}
