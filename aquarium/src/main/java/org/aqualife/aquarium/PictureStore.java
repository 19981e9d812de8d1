package org.aqualife.aquarium;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.aqualife.aquarium.custody.Custody;
import org.aqualife.aquarium.encoding.Encoder;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.aquarium.saving.Saver;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.Version;
import org.aqualife.overlay.loop.BoundedMap;

/**
 * The pictures of fish that people made. A picture's block starts with the id of its fish, so no two fish share a block,
 * and deleting one for good does not stand in the way of making the same picture again.
 */
final class PictureStore {
    /** One own picture is stored again this often. That costs a few short messages, unless the store has lost it. */
    private static final long REFRESH_INTERVAL = 10_000;

    private static final long RETRY = 2_000;

    /** At most 4 MiB. The window keeps what it shows. */
    private static final int MAX_CACHED = 16;

    private static final Version DELETED = new Version(1, 0);

    private final Overlay overlay;
    private final Saver saver;

    /** The blocks of the living fish that were made here. */
    private final Map<Hash, Bytes> own = new LinkedHashMap<>();

    /** The pictures of such fish whose files were lost or damaged. */
    private final Set<Hash> missing = new LinkedHashSet<>();

    private final Set<Hash> beingPut = new HashSet<>();
    private final Map<Hash, Bytes> cache = BoundedMap.lru(MAX_CACHED);
    private int turn;

    PictureStore(Overlay overlay, Saver saver, SavedState saved) {
        this.overlay = overlay;
        this.saver = saver;
        saved.pictures().forEach(block -> own.put(Hash.of(block), block));
        saved.own().forEach(fish -> fish.look().picture().ifPresent(missing::add));
        own.keySet().retainAll(missing);
        missing.removeAll(own.keySet());
        if (!missing.isEmpty()) {
            overlay.after(2 * RETRY, () -> List.copyOf(missing).forEach(this::fetchBack));
        }
        overlay.after(RETRY, () -> List.copyOf(own.keySet()).forEach(this::publish));
        overlay.after(REFRESH_INTERVAL, this::refreshNext);
    }

    /** Saves the picture of a fish that is about to be born, and answers with its name. */
    void add(FishId fish, Bytes picture, Consumer<Hash> saved) {
        Bytes block = new Encoder().putLong(fish.value()).putRest(picture).toBytes();
        Hash name = Hash.of(block);
        saver.savePicture(name, block, () -> {
            own.put(name, block);
            publish(name);
            saved.accept(name);
        });
    }

    void get(Hash name, Consumer<Optional<Bytes>> answer) {
        Bytes atHand = own.containsKey(name) ? own.get(name) : cache.get(name);
        if (atHand != null) {
            overlay.after(0, () -> answer.accept(pictureIn(atHand)));
            return;
        }
        overlay.store().get(name, block -> {
            block.filter(sound -> sound.size() <= Long.BYTES + Aquarium.MAX_PICTURE_BYTES)
                    .ifPresent(sound -> cache.put(name, sound));

            answer.accept(block.flatMap(PictureStore::pictureIn));
        });
    }

    /** Deletes the picture of a fish that is gone, if it has one, here and in the world. */
    void delete(Fish fish, Custody.Gone record) {
        fish.look().picture().ifPresent(name -> {
            cache.remove(name);
            missing.remove(name);
            if (own.remove(name) != null) {
                saver.deletePicture(name);
            }
            write(new Entry(name, DELETED, Bytes.EMPTY, 0, record.toEntry().rank()));
        });
    }

    private void write(Entry deletion) {
        overlay.store().write(deletion, reading -> {
            if (!reading.answered()) {
                overlay.after(RETRY, () -> write(deletion));
            }
        });
    }

    private void refreshNext() {
        overlay.after(REFRESH_INTERVAL, this::refreshNext);
        if (!missing.isEmpty()) {
            Hash next = missing.iterator().next();
            // It goes to the back, so that one that is lost for good does not block the others.
            missing.remove(next);
            missing.add(next);
            fetchBack(next);
        }
        if (!own.isEmpty()) {
            turn = (turn + 1) % own.size();
            publish(List.copyOf(own.keySet()).get(turn));
        }
    }

    private void fetchBack(Hash name) {
        overlay.store().get(name, found -> {
            if (found.isPresent() && missing.remove(name)) {
                own.put(name, found.get());
                saver.savePicture(name, found.get(), () -> {});
            }
        });
    }

    private void publish(Hash name) {
        Bytes block = own.get(name);
        if (block != null && beingPut.add(name)) {
            overlay.store()
                    .put(
                            block,
                            stored -> overlay.after(RETRY, () -> {
                                beingPut.remove(name);
                                if (!stored) {
                                    publish(name);
                                }
                            }));
        }
    }

    private static Optional<Bytes> pictureIn(Bytes block) {
        return block.size() <= Long.BYTES
                ? Optional.empty()
                : Optional.of(Bytes.of(Arrays.copyOfRange(block.toArray(), Long.BYTES, block.size())));
    }
}
