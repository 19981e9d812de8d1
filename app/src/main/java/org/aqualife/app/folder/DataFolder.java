package org.aqualife.app.folder;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.folder.IdentityFile.Content;
import org.aqualife.overlay.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * A folder that this process alone holds. The operating system lets go of the lock when the process ends, so a crash
 * leaves no stale one. A folder that cannot be written costs one warning, and never the start.
 */
public final class DataFolder implements AutoCloseable {
    private static final int MAX_SLOTS = 64;
    private static final Duration RETRY = Duration.ofSeconds(5);

    private final Path path;
    private final IdentityFile identityFile;
    private final Consumer<String> warnings;
    private final AtomicBoolean warned = new AtomicBoolean();
    private final Scribe scribe =
            new Scribe(WholeFiles::put, RETRY, cause -> warnOnce(cause, "saves nothing until that is put right"));
    private final Set<Path> worlds = new HashSet<>();
    private final Map<Path, String> damaged = new LinkedHashMap<>();
    private volatile Identity identity = Identity.generate(new SecureRandom());
    private @Nullable FileChannel lock;
    private volatile boolean writable = true;
    private boolean identitySaved;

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
        for (Path slot : slots(first)) {
            DataFolder folder = new DataFolder(slot, warnings);
            if (folder.open()) {
                return folder;
            }
        }
        throw Refusal.cannotStart(MAX_SLOTS + " tanks are using " + first + " already; give a --data-dir");
    }

    public static List<Path> slots(Path first) {
        return IntStream.rangeClosed(1, MAX_SLOTS)
                .mapToObj(slot -> slot == 1 ? first : first.resolve("tank-" + slot))
                .toList();
    }

    static Refusal fromNewerRelease(Path path, int format) {
        return Refusal.cannotStart(
                path + " is from a newer Aqualife (format " + format + "); upgrade, or give another --data-dir");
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

    /**
     * Saves a new identity, sets damaged files aside and clears up after a crash. Call it when nothing can refuse the
     * start any more, so that a start that fails changes none of that, and before anything is saved.
     */
    public void markUsed() {
        damaged.forEach(this::moveAside);
        damaged.clear();
        try {
            if (writable) {
                for (Path world : worlds) {
                    WholeFiles.removeDrafts(world);
                }
            }
        } catch (IOException e) {
            giveUpWriting(e);
        }
        if (writable && !identitySaved) {
            // It is first in the queue, so no fish reaches the disk before its maker does.
            scribe.put(identityFile.path(), IdentityFile.encode(identity), () -> {});
            identitySaved = true;
        }
    }

    /** Keeps the tank's place in its chain for the next start. It never waits for the disk. */
    public void saveSeat(long seat) {
        become(new Identity(identity.id(), seat, identity.name()));
    }

    /** For a folder that turns out to be a copy of another. Its fish stay. */
    public void renewIdentity(boolean keepSeat) {
        Identity fresh = Identity.generate(new SecureRandom());
        become(keepSeat ? new Identity(fresh.id(), identity.seat(), fresh.name()) : fresh);
    }

    private void become(Identity changed) {
        identity = changed;
        save(identityFile.path(), IdentityFile.encode(changed), () -> {});
    }

    /** Waits until what has been saved so far can be read back, unless the disk takes longer than this. */
    public void catchUp(Duration limit) {
        scribe.awaitIdle(limit);
    }

    /** Where everything that belongs to one world is kept. */
    Path of(String world) {
        Path folder = path.resolve("worlds").resolve(world);
        worlds.add(folder);
        return folder;
    }

    /** As {@link Scribe#put}. */
    void save(Path file, @Nullable Bytes content, Runnable done) {
        if (writable) {
            scribe.put(file, content, done);
        } else {
            done.run();
        }
    }

    boolean isBehind() {
        return scribe.isBehind();
    }

    /** Has {@link #markUsed} move a file out of the way, so that saving never destroys what could still be rescued. */
    void setAside(Path file, String why) {
        damaged.put(file, why);
    }

    private void moveAside(Path file, String why) {
        String damage = file + " is damaged (" + why + ")";
        try {
            if (writable) {
                damage += " and is now " + WholeFiles.setAside(file).getFileName();
            }
        } catch (IOException e) {
            giveUpWriting(e);
        }
        warnings.accept(damage + "; the tank starts without it");
    }

    /** Writes what is still waiting, unless the disk takes longer than this. Nothing is saved afterwards. */
    public void flush(Duration limit) {
        scribe.close(limit);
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
                throw fromNewerRelease(path, newer.format());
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

    void giveUpWriting(IOException cause) {
        writable = false;
        warnOnce(cause, "saves nothing");
    }

    private void warnOnce(IOException cause, String consequence) {
        if (!warned.getAndSet(true)) {
            warnings.accept(
                    "cannot write to " + path + " (" + Console.reason(cause) + "); the tank runs but " + consequence);
        }
    }

    @Override
    public void close() {
        flush(Duration.ZERO);
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            warnings.accept("cannot unlock " + path + ": " + Console.reason(e));
        }
    }
}
