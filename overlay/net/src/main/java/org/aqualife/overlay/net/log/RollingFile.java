package org.aqualife.overlay.net.log;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A text file with one predecessor. Unbuffered, so that no shutdown hook is needed to save the last lines. */
final class RollingFile implements Closeable {
    static final int MAX_BYTES = 1024 * 1024;

    private final Path file;
    private OutputStream out;
    private long size;

    RollingFile(Path file) throws IOException {
        this.file = file;
        Files.createDirectories(file.toAbsolutePath().getParent());
        // Not a channel: an interrupt of any thread that logs would close it.
        out = new FileOutputStream(file.toFile(), true);
        size = Files.size(file);
    }

    void append(String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (size + bytes.length > MAX_BYTES) {
            roll();
        }
        out.write(bytes);
        size += bytes.length;
    }

    private void roll() throws IOException {
        out.close();
        try {
            Files.move(file, file.resolveSibling(file.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
        } finally {
            // Even if the file was deleted, or another program holds it open, the cap stands.
            out = new FileOutputStream(file.toFile());
            size = 0;
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
