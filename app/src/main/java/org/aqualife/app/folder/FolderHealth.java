package org.aqualife.app.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.aqualife.app.console.Console;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Keeps what is wrong with a data folder for whoever asks, and warns once of each thing. No method waits for the disk. */
final class FolderHealth {
    /** A disk that has gone bad can damage every block. */
    private static final int MAX_DAMAGE_KEPT = 16;

    private final Path folder;
    private final Consumer<String> warnings;
    private final List<Trouble> damage = new CopyOnWriteArrayList<>();
    private final AtomicReference<@Nullable Trouble> notSaving = new AtomicReference<>();
    private volatile @Nullable Trouble lastWarnedOf;

    FolderHealth(Path folder, Consumer<String> warnings) {
        this.folder = folder;
        this.warnings = warnings;
    }

    void noteDamage(String message) {
        if (damage.size() < MAX_DAMAGE_KEPT) {
            damage.add(new Trouble(Trouble.Kind.FILE_DAMAGED, message));
        }
        warnings.accept(message);
    }

    void noteFailure(IOException cause, boolean untilRestart) {
        Trouble trouble = new Trouble(
                Trouble.Kind.NOT_SAVING,
                "cannot write to " + folder + " (" + Console.reason(cause) + "); the tank runs but saves nothing until "
                        + (untilRestart ? "it is started again" : "that is put right"));
        // A disk that is nearly full fails and recovers over and over.
        if (notSaving.getAndSet(trouble) == null && !trouble.equals(lastWarnedOf)) {
            lastWarnedOf = trouble;
            warnings.accept(trouble.message());
        }
    }

    void noteAllSaved() {
        if (notSaving.getAndSet(null) != null) {
            Logger.info("Saving to {} works again", folder);
        }
    }

    List<Trouble> troubles() {
        List<Trouble> troubles = new ArrayList<>(damage);
        Trouble failure = notSaving.get();
        if (failure != null) {
            troubles.add(0, failure);
        }
        return troubles;
    }
}
