package org.aqualife.app.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.aqualife.overlay.Bytes;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Changes files so that a crash or a power cut at any moment leaves either the old content or the new. */
final class AtomicFiles {
    /** Ends the name of a file that is still being written. */
    static final String DRAFT = ".new";

    /** Is in the name of a file that was set aside. */
    static final String DAMAGED = ".damaged-";

    private AtomicFiles() {}

    static void put(Path file, @Nullable Bytes content) throws IOException {
        if (content == null) {
            Files.deleteIfExists(file);
        } else {
            write(file, content);
        }
    }

    private static void write(Path file, Bytes content) throws IOException {
        Path folder = folderOf(file);
        makeFolder(folder);
        Path draft = file.resolveSibling(file.getFileName() + DRAFT);
        FileChannel out = FileChannel.open(draft, CREATE, TRUNCATE_EXISTING, WRITE);
        try {
            try (out) {
                for (ByteBuffer rest = content.toBuffer(); rest.hasRemaining(); ) {
                    out.write(rest);
                }
                out.force(true);
            }
            Files.move(draft, file, ATOMIC_MOVE);
        } catch (IOException e) {
            // On a full disk, half a draft would hold on to the last free blocks.
            Files.deleteIfExists(draft);
            throw e;
        }
        force(folder);
    }

    /** {@link Files#exists} also says no when it cannot tell, and what is taken for absent gets written over. */
    static boolean isAbsent(Path file) {
        return Files.notExists(file, NOFOLLOW_LINKS) || !Files.isDirectory(folderOf(file));
    }

    /** In order; none if the folder has not been made yet, or a file is in its place. */
    static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        } catch (NoSuchFileException | NotDirectoryException e) {
            return List.of();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Removes what a crash left half written. */
    static void removeDrafts(Path folder) throws IOException {
        for (String name : namesIn(folder)) {
            if (name.endsWith(DRAFT)) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }

    /** Returns the file's new place, which is never that of a file set aside earlier. */
    static Path setAside(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
        for (int n = 1; ; n++) {
            Path aside = file.resolveSibling(name.substring(0, dot) + DAMAGED + n + name.substring(dot));
            if (!Files.exists(aside, NOFOLLOW_LINKS)) {
                return Files.move(file, aside);
            }
        }
    }

    private static void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            makeFolder(folderOf(folder));
            Files.createDirectories(folder);
            force(folderOf(folder));
        }
    }

    /** A new name survives a power cut only once its folder is on the disk too. */
    private static void force(Path folder) {
        try (FileChannel entries = FileChannel.open(folder, READ)) {
            entries.force(true);
        } catch (IOException e) {
            Logger.trace("Windows and some network shares cannot force a folder: {}", e.toString());
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }
}
