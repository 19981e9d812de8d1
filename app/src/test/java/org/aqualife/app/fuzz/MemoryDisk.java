package org.aqualife.app.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.aqualife.aquarium.saving.Disk;
import org.aqualife.aquarium.saving.NewerFormatException;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.overlay.Bytes;

/** Files in a map. A write is answered at once. */
final class MemoryDisk implements Disk {
    final Map<String, Bytes> files = new TreeMap<>();
    final List<String> damaged = new ArrayList<>();

    SavedState load() {
        try {
            return SavedState.load(this);
        } catch (NewerFormatException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public List<String> names() {
        return List.copyOf(files.keySet());
    }

    @Override
    public Optional<Bytes> read(String name) {
        return Optional.ofNullable(files.get(name));
    }

    @Override
    public void setAside(String name, String damage) {
        files.remove(name);
        damaged.add(name + ": " + damage);
    }

    @Override
    public void write(String name, Bytes content, Runnable done) {
        files.put(name, content);
        done.run();
    }

    @Override
    public void delete(String name) {
        files.remove(name);
    }
}
