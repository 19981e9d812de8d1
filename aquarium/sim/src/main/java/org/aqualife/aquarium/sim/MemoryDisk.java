package org.aqualife.aquarium.sim;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.aqualife.aquarium.saving.Disk;
import org.aqualife.overlay.Bytes;

/** Files in a map. Its owner decides when a write or a deletion takes effect. */
public class MemoryDisk implements Disk {
    private final Map<String, Bytes> files = new TreeMap<>();
    private final Map<String, String> damaged = new TreeMap<>();
    private final Consumer<Runnable> writeQueue;
    private final Consumer<Runnable> eventLoop;

    MemoryDisk(Consumer<Runnable> writeQueue, Consumer<Runnable> eventLoop) {
        this.writeQueue = writeQueue;
        this.eventLoop = eventLoop;
    }

    /** The live map, so that a caller can damage files or bring old ones back. */
    public Map<String, Bytes> files() {
        return files;
    }

    /** The reason for each file that was set aside. */
    public Map<String, String> damaged() {
        return damaged;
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
        damaged.put(name, damage);
    }

    @Override
    public void write(String name, Bytes content, Runnable done) {
        writeQueue.accept(() -> {
            files.put(name, content);
            eventLoop.accept(done);
        });
    }

    @Override
    public void delete(String name) {
        writeQueue.accept(() -> files.remove(name));
    }
}
