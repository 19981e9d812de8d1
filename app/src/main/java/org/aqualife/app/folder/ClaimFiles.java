package org.aqualife.app.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aqualife.app.console.Json;
import org.jspecify.annotations.Nullable;

/**
 * A folder's {@link Claim} on disk. Whoever takes the folder creates the file with the next number, which even a network
 * file system lets only one computer do. The highest number counts.
 */
record ClaimFiles(Path folder) {
    private static final Pattern NAME = Pattern.compile("claim-([1-9]\\d{0,17})\\.json");
    private static final int MAX_BYTES = 4096;

    /**
     * The claim with the highest number.
     *
     * @param number 0 if the folder has never been claimed
     * @param claim missing also while it is being written, or if it is damaged
     * @param modified in milliseconds since the epoch
     */
    record Latest(long number, @Nullable Claim claim, long modified) {
        static final Latest NONE = new Latest(0, null, 0);
    }

    Latest latest() {
        long number = 0;
        try {
            number = highestNumber();
            if (number == 0) {
                return Latest.NONE;
            }
            try (InputStream in = Files.newInputStream(file(number))) {
                String text = new String(in.readNBytes(MAX_BYTES), UTF_8);
                Claim claim = Json.read(JsonParser.parseString(text).getAsJsonObject(), Claim.class);
                return new Latest(
                        number, claim, Files.getLastModifiedTime(file(number)).toMillis());
            }
        } catch (IOException | RuntimeException unreadable) {
            // Gson reports a record that refuses its fields as a plain RuntimeException.
            return new Latest(number, null, 0);
        }
    }

    long highestNumber() throws IOException {
        return numbers().stream().max(Long::compare).orElse(0L);
    }

    /** Returns false if another tank was quicker. */
    boolean create(long number, Claim claim) throws IOException {
        try {
            Files.createFile(file(number));
        } catch (FileAlreadyExistsException taken) {
            return false;
        }
        boolean counts = false;
        try {
            write(number, claim, true);
            // The number may have been free only because a later claim had cleared it away.
            counts = highestNumber() <= number;
        } finally {
            if (!counts) {
                Files.deleteIfExists(file(number));
            }
        }
        return counts;
    }

    /** In place, which needs no room on a full disk, and which other computers see sooner than a renaming. */
    void write(long number, Claim claim, boolean force) throws IOException {
        ByteBuffer content = UTF_8.encode(Json.print(Json.of(claim)) + "\n");
        try (FileChannel out = FileChannel.open(file(number), CREATE, WRITE)) {
            while (content.hasRemaining()) {
                out.write(content);
            }
            out.truncate(content.limit());
            if (force) {
                out.force(true);
            }
        }
    }

    void deleteBelow(long number) throws IOException {
        for (long old : numbers()) {
            if (old < number) {
                Files.deleteIfExists(file(old));
            }
        }
    }

    private List<Long> numbers() throws IOException {
        return AtomicFiles.namesIn(folder).stream()
                .map(NAME::matcher)
                .filter(Matcher::matches)
                .map(name -> Long.parseLong(name.group(1)))
                .toList();
    }

    private Path file(long number) {
        return folder.resolve("claim-" + number + ".json");
    }
}
