package org.aqualife.app.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;
import org.aqualife.aquarium.saving.Disk;
import org.aqualife.aquarium.saving.NewerFormatException;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.overlay.Bytes;
import org.jspecify.annotations.Nullable;

/** The aquarium's files for one world. Each world has a folder, so that no fish or replica strays into another. */
public final class WorldDisk implements Disk {
    private static final int MAX_FILE_BYTES = 12 << 20;
    private static final long BUSY_LOOP_MILLIS = 100;

    private final DataFolder folder;
    private final Path path;
    private volatile @Nullable Executor loop;

    public WorldDisk(DataFolder folder, String world) {
        this.folder = folder;
        this.path = folder.of(world);
    }

    public SavedState load() throws Refusal {
        try {
            return SavedState.load(this);
        } catch (NewerFormatException e) {
            throw Refusal.cannotStart("in " + path + ", " + e.getMessage() + "; upgrade, or give another --data-dir");
        }
    }

    /** Call it before the first write. The event loop does not exist yet when the files are read. */
    public void answerOn(Executor eventLoop) {
        loop = eventLoop;
    }

    @Override
    public List<String> names() {
        try {
            return AtomicFiles.namesIn(path).stream()
                    .filter(name -> !name.endsWith(AtomicFiles.DRAFT) && !name.contains(AtomicFiles.DAMAGED))
                    .filter(name -> !name.equals(ContactsFile.NAME))
                    .toList();
        } catch (IOException e) {
            // Saving could overwrite files of fish that exist but could not be read.
            folder.giveUpWriting(e);
            return List.of();
        }
    }

    @Override
    public Optional<Bytes> read(String name) {
        Path file = path.resolve(name);
        if (AtomicFiles.isAbsent(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            // What is cut short here fails its checksum.
            return Optional.of(Bytes.of(in.readNBytes(MAX_FILE_BYTES)));
        } catch (IOException e) {
            folder.setAside(file, Console.reason(e));
            return Optional.empty();
        }
    }

    @Override
    public void setAside(String name, String damage) {
        folder.setAside(path.resolve(name), damage);
    }

    @Override
    public void write(String name, Bytes content, Runnable done) {
        folder.save(path.resolve(name), content, () -> answer(done));
    }

    @Override
    public boolean isBehind() {
        return folder.isBehind();
    }

    @Override
    public void delete(String name) {
        folder.save(path.resolve(name), null, () -> {});
    }

    private void answer(Runnable done) {
        try {
            Objects.requireNonNull(loop, "there is no event loop yet").execute(done);
        } catch (RejectedExecutionException busy) {
            CompletableFuture.delayedExecutor(BUSY_LOOP_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> answer(done));
        }
    }
}
