package org.aqualife.aquarium.saving;

import java.util.ArrayList;
import java.util.Collection;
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
    private Set<Hash> blocks;

    public Saver(SavedState loaded) {
        disk = loaded.disk();
        blocks = blocksOf(loaded.replicas());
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
        for (Replica replica : replicas) {
            if (!replica.entry().isBlock()) {
                entries.add(replica.entry());
            } else if (!blocks.contains(replica.entry().name())) {
                disk.write(SavedState.fileOf(replica.entry().name()), Envelope.wrap(replica.content()), () -> {});
            }
        }
        save(SavedState.REPLICAS, entries, Encoder::putEntry, () -> {});
        Set<Hash> kept = blocksOf(replicas);
        blocks.stream().filter(block -> !kept.contains(block)).forEach(block -> disk.delete(SavedState.fileOf(block)));
        blocks = kept;
    }

    private <T> void save(String name, Collection<T> elements, BiConsumer<Encoder, T> put, Runnable done) {
        Encoder out = new Encoder();
        elements.forEach(element -> put.accept(out, element));
        disk.write(name, Envelope.wrap(out.toBytes()), done);
    }

    private static Set<Hash> blocksOf(List<Replica> replicas) {
        return replicas.stream()
                .map(Replica::entry)
                .filter(Entry::isBlock)
                .map(Entry::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
