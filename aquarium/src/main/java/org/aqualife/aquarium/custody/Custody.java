package org.aqualife.aquarium.custody;

import java.util.Optional;
import org.aqualife.aquarium.encoding.Decoder;
import org.aqualife.aquarium.encoding.Encoder;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Version;
import org.jspecify.annotations.Nullable;

/** What has become of a fish. Of two records of one fish, the one with the higher {@link #version} is true. */
public sealed interface Custody {
    FishId id();

    Version version();

    Entry toEntry();

    default boolean supersedes(Custody other) {
        return version().isAfter(other.version());
    }

    static Hash nameOf(FishId id) {
        return Hash.of(new Encoder().putText("fish").putLong(id.value()).toBytes());
    }

    /** Empty for an entry that is something else, or damaged. */
    static Optional<Custody> from(@Nullable Entry entry) {
        if (entry == null) {
            return Optional.empty();
        }
        try {
            Decoder in = new Decoder(entry.value());
            Custody custody =
                    switch (in.getByte()) {
                        case Held.KIND ->
                            new Held(
                                    in.getFish(),
                                    in.getContact(),
                                    in.getBoolean(),
                                    in.hasMore() ? in.getLong() : Held.NO_GIVER);
                        case Gone.KIND -> new Gone(new FishId(in.getLong()), in.getBoolean(), in.getLong());
                        default -> null;
                    };
            return Optional.ofNullable(custody).filter(sound -> sound.version().equals(entry.version()));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    /**
     * The fish is in one run of one tank, or on its way there.
     *
     * @param restored whether this copy came from a disk, and so yields to another of its generation
     * @param giver the incarnation of the tank that handed this copy over, if one did
     */
    record Held(Fish fish, Contact holder, boolean restored, long giver) implements Custody {
        static final int KIND = 1;
        static final long NO_GIVER = 0;

        public Held(Fish fish, Contact holder, boolean restored) {
            this(fish, holder, restored, NO_GIVER);
        }

        static Held handedOver(Fish fish, Contact from, Contact to) {
            return new Held(fish, to, false, from.id().incarnation());
        }

        @Override
        public FishId id() {
            return fish.id();
        }

        @Override
        public Version version() {
            long tieBreak = holder.id().incarnation() >>> 2;
            return new Version(fish.generation() + 1, restored ? tieBreak : tieBreak | 1L << 62);
        }

        @Override
        public Entry toEntry() {
            Encoder value =
                    new Encoder().putByte(KIND).putFish(fish).putContact(holder).putBoolean(restored);
            return Entry.of(nameOf(id()), version(), (giver == NO_GIVER ? value : value.putLong(giver)).toBytes());
        }

        /** Whether the other record's tank gave that very copy up to make this one, and so need not be told of it. */
        boolean cameFrom(Held other) {
            return giver != NO_GIVER
                    && giver == other.holder.id().incarnation()
                    && fish.generation() == other.fish.generation() + 1;
        }

        boolean isWith(Contact tank) {
            return holder.id().equals(tank.id());
        }
    }

    /** The fish has died or was removed. This record supersedes every generation. */
    record Gone(FishId id, boolean removed, long epochSecond) implements Custody {
        static final int KIND = 2;

        /** Puts every removal above every death, which are far more common and matter less. */
        private static final long REMOVAL_RANK = 1L << 40;

        @Override
        public Version version() {
            return new Version(Long.MAX_VALUE, removed ? 1 : 0);
        }

        @Override
        public Entry toEntry() {
            Bytes value = new Encoder()
                    .putByte(KIND)
                    .putLong(id.value())
                    .putBoolean(removed)
                    .putLong(epochSecond)
                    .toBytes();
            long age = Math.max(1, Math.min(epochSecond, REMOVAL_RANK - 1));
            return new Entry(nameOf(id), version(), value, 0, removed ? REMOVAL_RANK + age : age);
        }
    }
}
