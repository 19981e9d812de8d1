package org.aqualife.app.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.tinylog.Logger;

/** What has to be cleared up in a folder before anything is saved there. What fails stays to be done. */
final class FolderRepairs {
    private record Damage(String why, String consequence) {}

    private final Consumer<String> reports;
    private final Map<Path, Damage> damaged = new LinkedHashMap<>();
    private final Set<Path> reported = new LinkedHashSet<>();
    private final Set<Path> withDrafts = new LinkedHashSet<>();
    private final Set<Path> drafts = new LinkedHashSet<>();

    FolderRepairs(Consumer<String> reports) {
        this.reports = reports;
    }

    /** The file is to be moved out of the way, so that saving never destroys what could still be rescued. */
    synchronized void setAside(Path file, String why, String consequence) {
        damaged.put(file, new Damage(why, consequence));
    }

    synchronized void removeDraftsIn(Path folder) {
        withDrafts.add(folder);
    }

    /** For a file whose folder may also hold files of the user's. */
    synchronized void removeDraftOf(Path file) {
        drafts.add(file.resolveSibling(file.getFileName() + AtomicFiles.DRAFT));
    }

    synchronized void make() throws IOException {
        for (Iterator<Map.Entry<Path, Damage>> files = damaged.entrySet().iterator(); files.hasNext(); files.remove()) {
            Map.Entry<Path, Damage> file = files.next();
            if (!Files.notExists(file.getKey(), LinkOption.NOFOLLOW_LINKS)) {
                Path aside = AtomicFiles.setAside(file.getKey());
                report(file.getKey(), file.getValue(), " and is now " + aside.getFileName());
            }
            reported.remove(file.getKey());
        }
        try {
            removeDrafts();
        } catch (IOException e) {
            // Half-written files only waste space, so saving goes ahead.
            Logger.warn("Cannot remove a half-written file: {}", e.toString());
        }
        withDrafts.clear();
        drafts.clear();
    }

    private void removeDrafts() throws IOException {
        for (Path folder : withDrafts) {
            AtomicFiles.removeDrafts(folder);
        }
        for (Path draft : drafts) {
            if (Files.isRegularFile(draft)) {
                Files.delete(draft);
            }
        }
    }

    /** Tells of the damaged files that could not be moved yet. */
    synchronized void reportRest() {
        damaged.forEach((file, damage) -> report(file, damage, ""));
    }

    private void report(Path file, Damage damage, String fate) {
        if (reported.add(file)) {
            reports.accept(file + " is damaged (" + damage.why() + ")" + fate + "; " + damage.consequence());
        }
    }
}
