package org.aqualife.app.folder;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.function.Consumer;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.folder.IdentityFile.Content;
import org.jspecify.annotations.Nullable;

/**
 * A folder that this process alone holds. The operating system lets go of the lock when the process ends, so a crash
 * leaves no stale one. A folder that cannot be written costs one warning, and never the start.
 */
public final class DataFolder implements AutoCloseable {
    private static final int MAX_SLOTS = 64;

    private final Path path;
    private final IdentityFile identityFile;
    private final Consumer<String> warnings;
    private Identity identity = Identity.generate(new SecureRandom());
    private @Nullable FileChannel lock;
    private boolean writable = true;
    private boolean identitySaved;
    private boolean firstUse;

    private DataFolder(Path path, Consumer<String> warnings) {
        this.path = path;
        this.identityFile = new IdentityFile(path);
        this.warnings = warnings;
    }

    /** Takes exactly this folder, and makes it if it is missing. */
    public static DataFolder take(Path path, Consumer<String> warnings) throws Refusal {
        DataFolder folder = new DataFolder(path, warnings);
        if (!folder.open()) {
            throw Refusal.cannotStart("another tank is using " + path + "; close it, or give another --data-dir");
        }
        return folder;
    }

    /** Takes this folder or, if other tanks hold it, the first free one of tank-2, tank-3 and so on inside it. */
    public static DataFolder takeFreeSlot(Path first, Consumer<String> warnings) throws Refusal {
        for (int slot = 1; slot <= MAX_SLOTS; slot++) {
            DataFolder folder = new DataFolder(slot == 1 ? first : first.resolve("tank-" + slot), warnings);
            if (folder.open()) {
                return folder;
            }
        }
        throw Refusal.cannotStart(MAX_SLOTS + " tanks are using " + first + " already; give a --data-dir");
    }

    public static void refuseIfNewer(Path path) throws Refusal {
        readIdentity(path);
    }

    public Path path() {
        return path;
    }

    public Identity identity() {
        return identity;
    }

    public boolean isWritable() {
        return writable;
    }

    /** Whether no tank had run here when the folder was taken. */
    public boolean isFirstUse() {
        return firstUse;
    }

    /** Saves a new identity. Call it once the tank runs, so that a start that fails does not count as first use. */
    public void markUsed() {
        if (writable && !identitySaved) {
            try {
                identityFile.write(identity);
                identitySaved = true;
            } catch (IOException e) {
                giveUpWriting(e);
            }
        }
    }

    /** Returns false if another tank holds the folder. */
    private boolean open() throws Refusal {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw Refusal.wrongOption("the data folder " + path + " is a file");
        }
        // A newer release's folder must not even get a lock file, so look before locking as well as after.
        refuseIfNewer(path);
        try {
            if (!lock()) {
                close();
                return false;
            }
        } catch (IOException e) {
            giveUpWriting(e);
        }
        Content content = readIdentity(path);
        firstUse = content instanceof IdentityFile.Missing;
        if (content instanceof IdentityFile.Sound sound) {
            identity = sound.identity();
            identitySaved = true;
        } else if (content instanceof IdentityFile.Damaged && writable) {
            setIdentityAside();
        }
        return true;
    }

    private boolean lock() throws IOException {
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
        }
        lock = FileChannel.open(path.resolve("lock"), CREATE, WRITE);
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static Content readIdentity(Path path) throws Refusal {
        try {
            Content content = new IdentityFile(path).read();
            if (content instanceof IdentityFile.Newer newer) {
                throw Refusal.cannotStart(path + " is from a newer Aqualife (format " + newer.format()
                        + "); upgrade, or give another --data-dir");
            }
            return content;
        } catch (IOException e) {
            throw Refusal.cannotStart("cannot read the identity in " + path + ": " + Console.reason(e));
        }
    }

    private void setIdentityAside() {
        try {
            warnings.accept("the identity file was damaged and is now " + identityFile.setAside()
                    + "; this tank takes a new identity");
        } catch (IOException e) {
            giveUpWriting(e);
        }
    }

    private void giveUpWriting(IOException cause) {
        writable = false;
        warnings.accept(
                "cannot write to " + path + " (" + Console.reason(cause) + "); the tank runs but saves nothing");
    }

    @Override
    public void close() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            warnings.accept("cannot unlock " + path + ": " + Console.reason(e));
        }
    }
}
