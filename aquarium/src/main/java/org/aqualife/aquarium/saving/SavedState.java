package org.aqualife.aquarium.saving;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.aqualife.aquarium.encoding.Decoder;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Replica;

/**
 * What an earlier run left on a disk. Each part is a file of its own, so that damage to one costs only that one.
 *
 * @param firstUse whether no tank has hatched its first fish here yet
 * @param own the fish that this tank made, wherever they are
 * @param present the fish that were in it
 * @param removals the records of the fish that it removed last
 * @param replicas what it held for the world
 * @param pictures the blocks with the pictures that were made here
 */
public record SavedState(
        Disk disk,
        boolean firstUse,
        List<Fish> own,
        List<Fish> present,
        List<Entry> removals,
        List<Replica> replicas,
        List<Bytes> pictures) {
    static final String OWN = "own.dat";
    static final String PRESENT = "present.dat";
    static final String REMOVALS = "removals.dat";
    static final String REPLICAS = "replicas.dat";
    static final String BLOCK = "block-";
    static final String PICTURE = "picture-";

    /** For a tank that saves nothing. */
    public static final SavedState NONE =
            new SavedState(Disk.NONE, true, List.of(), List.of(), List.of(), List.of(), List.of());

    /** Sets damaged files aside, and loads the rest. If any file is from a newer release, nothing is touched. */
    public static SavedState load(Disk disk) throws NewerFormatException {
        List<String> names = new ArrayList<>(disk.names());
        Map<String, String> damage = new LinkedHashMap<>();
        List<Fish> own = read(disk, OWN, damage, content -> list(content, Decoder::getFish));
        List<Fish> present = read(disk, PRESENT, damage, content -> list(content, Decoder::getFish));
        List<Entry> removals = read(disk, REMOVALS, damage, content -> list(content, Decoder::getEntry));
        List<Replica> replicas = new ArrayList<>();
        for (Entry entry : read(disk, REPLICAS, damage, content -> list(content, Decoder::getEntry))) {
            replicas.add(new Replica(entry, Bytes.EMPTY));
        }
        if (present.isEmpty() && replicas.isEmpty() && damage.containsKey(OWN)) {
            // With no fish left in any file, the tank would otherwise stay empty for good.
            names.removeAll(List.of(OWN, PRESENT, REMOVALS, REPLICAS));
        }
        List<Bytes> pictures = new ArrayList<>();
        for (String name : names) {
            if (name.matches(PICTURE + "\\p{XDigit}{64}\\.dat")) {
                pictures.addAll(read(disk, name, damage, content -> List.of(content)));
            }
            if (name.matches(BLOCK + "\\p{XDigit}{64}\\.dat")) {
                replicas.addAll(
                        read(disk, name, damage, content -> List.of(new Replica(Entry.forBlock(content), content))));
            }
        }
        damage.forEach(disk::setAside);
        boolean firstUse = !names.contains(OWN);
        return new SavedState(disk, firstUse, own, present, removals, replicas, pictures);
    }

    static String fileOf(Hash block) {
        return BLOCK + block + ".dat";
    }

    static String fileOfPicture(Hash block) {
        return PICTURE + block + ".dat";
    }

    private static <T> List<T> read(Disk disk, String name, Map<String, String> damage, Function<Bytes, List<T>> parse)
            throws NewerFormatException {
        Optional<Bytes> file = disk.read(name);
        try {
            return file.isEmpty() ? List.of() : parse.apply(Envelope.unwrap(name, file.get()));
        } catch (IllegalArgumentException damaged) {
            damage.put(name, String.valueOf(damaged.getMessage()));
            return List.of();
        }
    }

    private static <T> List<T> list(Bytes content, Function<Decoder, T> element) {
        Decoder in = new Decoder(content);
        List<T> list = new ArrayList<>();
        while (in.hasMore()) {
            list.add(element.apply(in));
        }
        return list;
    }
}
