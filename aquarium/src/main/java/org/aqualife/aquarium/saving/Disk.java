package org.aqualife.aquarium.saving;

import java.util.List;
import java.util.Optional;
import org.aqualife.overlay.Bytes;

/**
 * A few named files. {@link #names}, {@link #read} and {@link #setAside} may block, and are used only before the event
 * loop starts; the others are called on it, and must not.
 */
public interface Disk {
    /** Keeps nothing. */
    Disk NONE = new Disk() {
        @Override
        public List<String> names() {
            return List.of();
        }

        @Override
        public Optional<Bytes> read(String name) {
            return Optional.empty();
        }

        @Override
        public void setAside(String name, String damage) {}

        @Override
        public void write(String name, Bytes content, Runnable done) {
            done.run();
        }

        @Override
        public void delete(String name) {}
    };

    List<String> names();

    /** Empty if the file is not there, or cannot be read and the user has been told so. */
    Optional<Bytes> read(String name);

    /** Moves a damaged file out of the way, and tells the user why. */
    void setAside(String name, String damage);

    /**
     * Replaces a file, wholly or not at all. A later write of the same file may take this one's place.
     *
     * @param done runs on the event loop once this content or a later one is safe, or the disk has failed
     */
    void write(String name, Bytes content, Runnable done);

    /** Whether the write queue is so long that replicas of blocks, which other tanks hold too, should be held back. */
    default boolean isBehind() {
        return false;
    }

    void delete(String name);
}
