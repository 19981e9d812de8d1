package org.aqualife.app.multihost;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("a tank that is starved of CPU would change neighbours too")
class PacketLossIT {
    private static final Duration LENGTH = Duration.ofSeconds(Long.getLong("loss.seconds", 5));

    @RegisterExtension
    final Testbed bed = new Testbed();

    @Test
    void fivePercentOfLossChangesNoNeighbourAndThirtyLoseNoFish() {
        bed.startSubnet("a", 3);
        bed.startSubnet("b", 2, "--join", bed.lan().host("a1").address());
        bed.awaitFinalChains();
        bed.settle();
        bed.awaitWorld("a1", 5, 5 * Testbed.FISH_PER_TANK);
        long before = neighbourChanges();

        lose(5);
        bed.endure(LENGTH);

        long changes = neighbourChanges() - before;
        System.out.printf("%d s of 5%% loss: %d changes of neighbour%n", LENGTH.toSeconds(), changes);
        assertThat(changes).as("changes of neighbour in %s", bed).isZero();

        bed.lan().heal();
        lose(30);
        bed.endure(Duration.ofSeconds(5));
        bed.lan().heal();

        bed.awaitChains();
        bed.settle();
        assertThat(bed.census().born()).hasSize(5 * Testbed.FISH_PER_TANK);
    }

    private void lose(int percent) {
        bed.lan().hosts().forEach(host -> host.drop("numgen random mod 100 < " + percent));
    }

    private long neighbourChanges() {
        return bed.lan().hosts().stream()
                .mapToLong(host -> bed.tank(host.name()).events().catchUp().count("neighbours"))
                .sum();
    }
}
