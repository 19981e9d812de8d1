package org.aqualife.app.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aqualife.app.folder.ClaimFiles.Latest;

/** One of the folders that a tank can take, as it was just seen: the first, or tank-2, tank-3 and so on inside it. */
record Slot(int number, Path path, Latest latest) {
    static final int MAX = 256;

    static List<Slot> allIn(Path first) {
        Set<String> present = namesIn(first);
        return IntStream.rangeClosed(1, MAX)
                .mapToObj(number -> {
                    Path path = number == 1 ? first : first.resolve("tank-" + number);
                    boolean exists = number == 1 || present.contains("tank-" + number);
                    return new Slot(number, path, exists ? new ClaimFiles(path).latest() : Latest.NONE);
                })
                .toList();
    }

    private static Set<String> namesIn(Path first) {
        try {
            return Set.copyOf(AtomicFiles.namesIn(first));
        } catch (IOException shownWhenItIsTaken) {
            return Set.of();
        }
    }

    /**
     * A computer's own come first, then those that were taken from it, then those of the computers most like it, the
     * longest unused first, and last those that nobody has claimed.
     */
    static Comparator<Slot> preferenceOf(ComputerFingerprint computer) {
        return Comparator.<Slot, Boolean>comparing(slot -> !slot.belongsTo(computer))
                .thenComparing(slot -> !slot.belongsTo(computer) && !slot.wasTakenFrom(computer))
                .thenComparing(slot -> !slot.isClaimed())
                .thenComparing(slot -> slot.belongsTo(computer) ? 0 : -slot.similarityTo(computer))
                .thenComparing(Slot::isFurther)
                .thenComparing(slot -> slot.belongsTo(computer) || slot.isFurther() ? 0 : slot.latest.modified())
                .thenComparing(Slot::number);
    }

    Optional<Claim> claim() {
        return Optional.ofNullable(latest.claim());
    }

    boolean isClaimed() {
        return latest.number() > 0;
    }

    /** Whether it was last used by a tank that ran beside another on its computer. */
    boolean isFurther() {
        return number > 1 && claim().filter(Claim::further).isPresent();
    }

    boolean belongsTo(ComputerFingerprint computer) {
        return claim().filter(claim -> claim.computer().isSameAs(computer)).isPresent();
    }

    boolean wasTakenFrom(ComputerFingerprint computer) {
        return claim().filter(claim -> claim.wasTakenFrom(computer)).isPresent();
    }

    private int similarityTo(ComputerFingerprint computer) {
        return claim().map(claim -> claim.computer().similarityTo(computer)).orElse(0);
    }
}
