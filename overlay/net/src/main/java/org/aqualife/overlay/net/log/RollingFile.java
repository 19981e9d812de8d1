package org.aqualife.overlay.net.log;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/** A text file with one predecessor. It is unbuffered, and is opened again after a failure. */
final class RollingFile implements BackgroundWriter.Destination {
    static final int MAX_BYTES = 1024 * 1024;

    private final Path file;
    private @Nullable OutputStream out;
    private long size;

    RollingFile(Path file) {
        this.file = file;
    }

    synchronized OutputStream open() throws IOException {
        if (out == null) {
            Files.createDirectories(file.toAbsolutePath().getParent());
            out = LineFiles.append(file);
            size = Files.size(file);
        }
        return out;
    }

    @Override
    public synchronized void write(String line) throws IOException {
        byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
        try {
            open();
            if (size + bytes.length > MAX_BYTES) {
                roll();
            }
            open().write(bytes);
            size += bytes.length;
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    private void roll() throws IOException {
        close();
        try {
            Files.move(file, file.resolveSibling(file.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException deletedOrHeldOpen) {
            // The cap stands all the same.
            new FileOutputStream(file.toFile()).close();
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException nothingWasBuffered) {
            // There is no log left in which to say so.
        }
        out = null;
    }
}
