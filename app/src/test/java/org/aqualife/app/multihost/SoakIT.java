package org.aqualife.app.multihost;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("twelve tanks need both cores")
class SoakIT {
    private static final Duration LENGTH = Duration.ofSeconds(Long.getLong("soak.seconds", 40));
    private static final long SEED = Long.getLong("soak.seed", 1);
    private static final int ROUNDS = (int) Math.max(2, LENGTH.toMinutes() / 3);
    private static final int TANKS = 12;

    /** Pools and look-ups start and end a few threads as they please. */
    private static final int SPARE_THREADS = 3;

    /** A tank may have a link to each of the others, or to few. */
    private static final int SPARE_DESCRIPTORS = TANKS;

    private static final int SPARE_KILOBYTES = 1024;

    @RegisterExtension
    final Testbed bed = new Testbed();

    @Test
    void twelveTanksInThreeSubnetsOutliveKillsPausesAndCutsWithEveryFishAndWithoutALeak() {
        Host office = bed.lan().addSubnet("x", 1).get(0);
        bed.startServer(office);
        String[] options = {"--bootstrap=" + office.address(), "--speed=5"};
        for (String subnet : List.of("a", "b", "c")) {
            bed.startSubnet(subnet, TANKS / 3, options);
            bed.awaitRing();
        }
        List<Host> hosts = bed.lan().hosts().subList(1, 1 + TANKS);
        // The heads of the chains, which always run mDNS. An inner tank does so only while an end is away.
        List<Host> watched = Stream.of(0, TANKS / 3, 2 * TANKS / 3)
                .map(bed.awaitFinalChains()::get)
                .map(bed.lan()::host)
                .toList();
        Mishaps mishaps = new Mishaps(bed, SEED, hosts, watched, options);
        bed.settle();
        System.out.printf("Soak of %d s with seed %d; logs in %s%n", LENGTH.toSeconds(), SEED, bed.folder());

        List<List<Footprint>> rounds = new ArrayList<>();
        for (int round = 1; round <= ROUNDS; round++) {
            mishaps.strikeFor(LENGTH.dividedBy(ROUNDS));
            bed.awaitChains();
            bed.settle();
            List<Footprint> footprints = watched.stream()
                    .map(host -> Footprint.of(bed.tank(host.name())))
                    .toList();
            rounds.add(footprints);
            System.out.printf("Round %d after %s: one ring, each fish once, %s%n", round, mishaps, footprints);
        }

        bed.awaitWorld("a1", TANKS, TANKS * Testbed.FISH_PER_TANK);
        assertThat(bed.census().born()).hasSize(TANKS * Testbed.FISH_PER_TANK);
        for (int i = 0; i < watched.size(); i++) {
            assertFlat(rounds.get(0).get(i), rounds.get(ROUNDS - 1).get(i));
        }
    }

    private static void assertFlat(Footprint first, Footprint last) {
        assertThat(last.dialled()).as("dialled links").isLessThan(TANKS + SPARE_THREADS);
        assertThat(last.threads()).as("threads").isLessThanOrEqualTo(first.threads() + SPARE_THREADS);
        assertThat(last.descriptors()).as("descriptors").isLessThanOrEqualTo(first.descriptors() + SPARE_DESCRIPTORS);
        assertThat(last.heapKilobytes()).as("heap").isLessThanOrEqualTo(first.heapKilobytes() + SPARE_KILOBYTES);
    }
}
