package org.aqualife.overlay.net.log;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens files that grow by whole lines. */
public final class LineFiles {
    private LineFiles() {}

    /** Ends a last line that a full disk or a crash cut short, so that it does not spoil the next one. */
    public static OutputStream append(Path file) throws IOException {
        // Not a channel: an interrupt of any thread that writes would close it.
        OutputStream out = new FileOutputStream(file.toFile(), true);
        try {
            if (endsInMidLine(file)) {
                out.write('\n');
            }
            return out;
        } catch (IOException e) {
            out.close();
            throw e;
        }
    }

    private static boolean endsInMidLine(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file) || Files.size(file) == 0) {
            return false;
        }
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            in.seek(in.length() - 1);
            return in.read() != '\n';
        }
    }
}
