package org.aqualife.app.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.folder.IdentityFile.Content;
import org.aqualife.overlay.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * A folder that this process alone holds. One that cannot be written costs a warning, never the start, and is tried
 * again.
 */
public final class DataFolder implements AutoCloseable {
    public static final String SETTINGS = "settings.txt";

    /** The folder for a passphrase that was typed into the window. */
    public static final String PRIVATE = "private";

    private static final String WORLDS = "worlds";
    private static final Duration RETRY = Duration.ofSeconds(5);

    /** A write that takes longer than this counts as trouble. */
    private static final Duration STALL = Duration.ofSeconds(10);

    private final Path path;
    private final FolderLease lease;
    private final IdentityFile identityFile;
    private final Content identityAtStart;
    private final FolderHealth health;
    private final FolderRepairs repairs;
    private final FileWriteQueue writer;
    private volatile Identity identity;
    private volatile @Nullable IOException unreadable;
    private boolean identitySaved;

    DataFolder(FolderLease lease, Duration retry, Consumer<String> warnings) throws Refusal {
        this.lease = lease;
        path = lease.folder();
        identityFile = new IdentityFile(path);
        health = new FolderHealth(path, warnings);
        repairs = new FolderRepairs(health::noteDamage);
        writer = new FileWriteQueue(this::write, retry, this::noteFailure, health::noteAllSaved);
        try {
            identityAtStart = readIdentity(path);
        } catch (Refusal refusal) {
            lease.release();
            throw refusal;
        }
        identity = identityAtStart instanceof IdentityFile.Sound sound
                ? sound.identity()
                : Identity.generate(new SecureRandom());
        // Without the lease the identity is saved again: retrying that write detects when the folder is writable.
        identitySaved = identityAtStart instanceof IdentityFile.Sound && lease.wasAcquired();
        if (identityAtStart instanceof IdentityFile.Damaged) {
            repairs.setAside(identityFile.path(), "it holds no identity", "this tank takes a new identity");
        }
        List.of(identityFile.path(), path.resolve(WindowBoundsFile.NAME), path.resolve(SETTINGS))
                .forEach(repairs::removeDraftOf);
        repairs.removeDraftsIn(path.resolve(PRIVATE));
    }

    /** Takes this folder, and makes it if it is missing. Of computers that share it, each gets a slot inside it. */
    public static DataFolder take(Path path, Consumer<String> warnings) throws Refusal {
        return take(path, false, warnings);
    }

    /** As {@link #take}, but a further tank on this computer gets a slot too. */
    public static DataFolder takeFreeSlot(Path first, Consumer<String> warnings) throws Refusal {
        return take(first, true, warnings);
    }

    private static DataFolder take(Path first, boolean furtherToo, Consumer<String> warnings) throws Refusal {
        if (Files.exists(first) && !Files.isDirectory(first)) {
            throw Refusal.wrongOption("the data folder " + first + " is a file");
        }
        SlotSearch search = new SlotSearch(first, ComputerFingerprint.here(), SlotSearch.HEARTBEAT);
        return new DataFolder(search.take(furtherToo), RETRY, warnings);
    }

    /** The folders that {@link #take} could have given a tank on this computer, likeliest first. */
    public static List<Path> firstSlots(Path path) {
        return SlotSearch.candidates(path, ComputerFingerprint.here(), false);
    }

    /** Likewise for {@link #takeFreeSlot}. */
    public static List<Path> slots(Path first) {
        return SlotSearch.candidates(first, ComputerFingerprint.here(), true);
    }

    /** Whether a tank has been in this world with this folder. */
    public static boolean holdsWorld(Path folder, String world) {
        return Files.isDirectory(folderOf(folder, world));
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

    /** The seed of the first fish of a tank in this folder, which outlasts a reset of the computer. */
    public long hatchSeed(String world, String chosenName) {
        return ComputerFingerprint.here()
                .seedFor(String.join("\n", path.toAbsolutePath().toString(), world, chosenName));
    }

    /** Whether another tank was running on this computer when this one started. */
    public boolean isFurther() {
        return lease.isFurther();
    }

    public boolean isWritable() {
        return lease.wasAcquired() && unreadable == null;
    }

    /** What is wrong now, and the damage that this run has found. It never waits for the disk. */
    public List<Trouble> troubles() {
        if (writer.hasBeenWritingFor(STALL)) {
            noteFailure(new IOException("the disk does not answer"));
        }
        return health.troubles();
    }

    /**
     * Saves a new identity, sets damaged files aside and clears up after a crash. Call it when nothing can refuse the
     * start any more, so that a start that fails changes none of that, and before anything is saved.
     */
    public void markUsed() {
        try {
            prepare();
        } catch (IOException e) {
            repairs.reportRest();
            noteFailure(e);
        }
        if (!identitySaved) {
            // The identity is queued first, so no fish is saved before the identity of the tank that made it.
            become(identity);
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
        writer.awaitIdle(limit);
    }

    /** Where everything that belongs to one world is kept. */
    Path of(String world) {
        Path folder = folderOf(path, world);
        for (Path needed : List.of(path.resolve(WORLDS), folder)) {
            if (Files.isRegularFile(needed)) {
                setAside(needed, "it is not a folder");
            }
        }
        repairs.removeDraftsIn(folder);
        return folder;
    }

    private static Path folderOf(Path folder, String world) {
        return folder.resolve(WORLDS).resolve(world);
    }

    /** As {@link FileWriteQueue#put}. */
    void save(Path file, @Nullable Bytes content, Runnable done) {
        writer.put(file, content, done);
    }

    boolean isBehind() {
        return writer.isBehind();
    }

    /** Has {@link #markUsed} move a file out of the way. */
    void setAside(Path file, String why) {
        repairs.setAside(file, why, "the tank starts without it");
    }

    /** For files that may be there and could not be read, which saving would replace. */
    void giveUpWriting(IOException cause) {
        unreadable = cause;
    }

    /** Writes what is still waiting, unless the disk takes longer than this. Nothing is saved afterwards. */
    public void flush(Duration limit) {
        writer.close(limit);
    }

    private void write(Path file, @Nullable Bytes content) throws IOException {
        prepare();
        AtomicFiles.put(file, content);
    }

    private void prepare() throws IOException {
        // A disk that is mounted late may hold files that this tank never read, and must not overwrite.
        if (!lease.wasAcquired() && !identityFile.read().equals(identityAtStart)) {
            giveUpWriting(new FolderLease.LostException());
        }
        IOException cause = unreadable;
        if (cause != null) {
            throw cause;
        }
        lease.confirm();
        repairs.make();
    }

    private void noteFailure(IOException cause) {
        health.noteFailure(cause, unreadable != null || cause instanceof FolderLease.LostException);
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

    /** It waits for the disk. */
    @Override
    public void close() {
        flush(Duration.ZERO);
        lease.release();
    }
}
