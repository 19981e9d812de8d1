package org.aqualife.aquarium.saving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.aqualife.aquarium.encoding.Encoder;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Replica;

/** Writes what {@link SavedState#load} reads. */
public final class Saver {
    private final Disk disk;
    private final Set<Hash> written = new LinkedHashSet<>();

    /** Writing copies a block, so they are given to the disk no faster than it takes them. */
    private final Deque<Replica> unwritten = new ArrayDeque<>();

    private boolean writingBlocks;

    public Saver(SavedState loaded) {
        disk = loaded.disk();
        written.addAll(blocksOf(loaded.replicas()));
    }

    public void saveOwn(Collection<Fish> fish, Runnable done) {
        save(SavedState.OWN, fish, Encoder::putFish, done);
    }

    public void savePresent(Collection<Fish> fish) {
        save(SavedState.PRESENT, fish, Encoder::putFish, () -> {});
    }

    public void saveRemovals(Collection<Entry> records, Runnable done) {
        save(SavedState.REMOVALS, records, Encoder::putEntry, done);
    }

    public void savePicture(Hash name, Bytes block, Runnable done) {
        disk.write(SavedState.fileOfPicture(name), Envelope.wrap(block), done);
    }

    public void deletePicture(Hash name) {
        disk.delete(SavedState.fileOfPicture(name));
    }

    /** A block is written once, to a file of its own. */
    public void saveReplicas(List<Replica> replicas) {
        List<Entry> entries = new ArrayList<>();
        unwritten.clear();
        for (Replica replica : replicas) {
            if (!replica.entry().isBlock()) {
                entries.add(replica.entry());
            } else if (!written.contains(replica.entry().name())) {
                unwritten.add(replica);
            }
        }
        writeBlocks();
        save(SavedState.REPLICAS, entries, Encoder::putEntry, this::writeBlocks);
        Set<Hash> kept = blocksOf(replicas);
        written.stream().filter(block -> !kept.contains(block)).forEach(block -> disk.delete(SavedState.fileOf(block)));
        written.retainAll(kept);
    }

    private void writeBlocks() {
        // A disk may answer before its write returns.
        if (!writingBlocks) {
            writingBlocks = true;
            while (!unwritten.isEmpty() && !disk.isBehind()) {
                Replica block = unwritten.remove();
                written.add(block.entry().name());
                disk.write(SavedState.fileOf(block.entry().name()), Envelope.wrap(block.content()), this::writeBlocks);
            }
            writingBlocks = false;
        }
    }

    private <T> void save(String name, Collection<T> elements, BiConsumer<Encoder, T> put, Runnable done) {
        Deque<Bytes> parts = new ArrayDeque<>(elements.size());
        for (T element : elements) {
            Encoder out = new Encoder();
            put.accept(out, element);
            parts.add(out.toBytes());
        }
        disk.write(name, Envelope.wrap(parts), done);
    }

    private static Set<Hash> blocksOf(List<Replica> replicas) {
        return replicas.stream()
                .map(Replica::entry)
                .filter(Entry::isBlock)
                .map(Entry::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
