package org.aqualife.app.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Keeps the other tanks of this computer out of a folder. The system lets go of it when the process ends. */
final class LockFile {
    enum Outcome {
        LOCKED,
        BUSY,
        /** The file system has no locks. */
        UNSUPPORTED
    }

    private final Path folder;
    private @Nullable FileChannel channel;

    LockFile(Path folder) {
        this.folder = folder;
    }

    /** Makes the folder if it is missing. It may be repeated. */
    Outcome tryLock() throws IOException {
        if (channel != null) {
            return Outcome.LOCKED;
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path file = folder.resolve("lock");
        if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
            AtomicFiles.setAside(file);
        }
        channel = FileChannel.open(file, CREATE, WRITE);
        Outcome outcome;
        try {
            outcome = channel.tryLock() == null ? Outcome.BUSY : Outcome.LOCKED;
        } catch (OverlappingFileLockException heldByThisProcess) {
            outcome = Outcome.BUSY;
        } catch (IOException noLocksAvailable) {
            outcome = Outcome.UNSUPPORTED;
        }
        if (outcome != Outcome.LOCKED) {
            unlock();
        }
        return outcome;
    }

    void unlock() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            Logger.warn("Cannot unlock {}: {}", folder, e.toString());
        }
        channel = null;
    }
}
