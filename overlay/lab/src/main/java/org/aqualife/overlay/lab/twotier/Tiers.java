package org.aqualife.overlay.lab.twotier;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;

/**
 * The precomputed tables of K_p and K_s, and the division of the keys. Each primary has an equal range, and each place
 * in its chain an equal slice of that range, which is the thesis's x%.
 */
final class Tiers {
    /** Place 0 of a range is its primary. */
    record Seat(int range, int place) {}

    private final int places;
    private final List<Long> primaries;
    private final List<List<Long>> chains;
    private final Map<Long, Seat> seats = new HashMap<>();

    Tiers(int ranges, int places) {
        this.places = places;
        primaries = iterations(cipher("primary"), 0, ranges);
        LongUnaryOperator secondary = cipher("secondary");
        chains = primaries.stream().map(id -> iterations(secondary, id, places)).toList();
        for (int range = 0; range < ranges; range++) {
            for (int place = 0; place <= places; place++) {
                Seat seat = new Seat(range, place);
                seats.put(id(seat), seat);
            }
        }
    }

    private static List<Long> iterations(LongUnaryOperator function, long start, int count) {
        return LongStream.iterate(start, function).skip(1).limit(count).boxed().toList();
    }

    /** Blowfish, because its block is as long as an id. Nothing here is secret. */
    private static LongUnaryOperator cipher(String key) {
        try {
            Cipher cipher = Cipher.getInstance("Blowfish/ECB/NoPadding");
            cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key.getBytes(UTF_8), "Blowfish"));
            return id -> ByteBuffer.wrap(cipher.update(
                            ByteBuffer.allocate(Long.BYTES).putLong(id).array()))
                    .getLong();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java runtime has no Blowfish", e);
        }
    }

    int ranges() {
        return primaries.size();
    }

    /** The primaries' ids, once round the core ring. The table closes that ring, as the cipher would not. */
    List<Long> primariesFrom(int range) {
        List<Long> rotated = new ArrayList<>(primaries);
        Collections.rotate(rotated, -range);
        return rotated;
    }

    List<Long> chain(int range) {
        return chains.get(range);
    }

    long id(Seat seat) {
        return seat.place() == 0
                ? primaries.get(seat.range())
                : chain(seat.range()).get(seat.place() - 1);
    }

    Seat seatOfId(long id) {
        return Objects.requireNonNull(seats.get(id), "not an id of this ring");
    }

    /** The secondary that has a key, if there is one. */
    Seat seatOfKey(long key) {
        int slice = (int) (((key >>> Integer.SIZE) * ranges() * places) >>> Integer.SIZE);
        return new Seat(slice / places, slice % places + 1);
    }
}
