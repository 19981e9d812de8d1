package org.aqualife.app.status;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;

/** Which fish a user means. The world finds a fish only by its id, so a name must be one that this tank knows. */
final class FishSearch {
    /** Names are not unique, and each fish costs a question to the ring. */
    static final int MAX_MATCHES = 16;

    private FishSearch() {}

    static List<FishId> meantBy(String typed, Stream<Fish> known) {
        String wanted = plain(typed);
        if (wanted.matches("[0-9a-f]{16}")) {
            return List.of(new FishId(Long.parseUnsignedLong(wanted, 16)));
        }
        return known.filter(fish -> plain(fish.name()).equals(wanted))
                .map(Fish::id)
                .distinct()
                .sorted()
                .limit(MAX_MATCHES)
                .toList();
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .strip()
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
    }
}
