package org.aqualife.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private final Throttle throttle = new Throttle();

    private long admitted(long now, String host, int requests) {
        return IntStream.range(0, requests)
                .filter(i -> throttle.admits(now, Source.of(host)))
                .count();
    }

    @Test
    void aSourceThatFloodsIsHeldToItsRateAndCostsTheOthersNothing() {
        assertThat(admitted(0, "192.0.2.1", 20_000)).isEqualTo(Throttle.SOURCE_BURST);
        assertThat(admitted(0, "192.0.2.2", 1)).isOne();
        assertThat(admitted(1_000, "192.0.2.1", 20_000)).isEqualTo(Throttle.SOURCE_PER_SECOND);
    }

    @Test
    void thirtyTanksBehindOneAddressAreServedEvenIfEachSendsThreeTimes() {
        for (long now = 0; now < 600_000; now += 10_000) {
            assertThat(admitted(now, "192.0.2.1", 90)).isEqualTo(90);
        }
    }

    @Test
    void theAddressesOfOneIpv6SubnetShareALimit() {
        admitted(0, "2001:db8:0:1::1", Throttle.SOURCE_BURST);

        assertThat(admitted(0, "2001:db8:0:1::2", 1)).isZero();
        assertThat(admitted(0, "2001:db8:0:2::1", 1)).isOne();
    }

    @Test
    void manySourcesTogetherAreHeldToTheTotalInBoundedMemory() {
        long admitted = IntStream.range(0, 50_000)
                .mapToLong(i -> admitted(0, "10.0." + i / 256 + "." + i % 256, 1))
                .sum();

        assertThat(admitted).isEqualTo(Throttle.TOTAL_PER_SECOND);
        assertThat(throttle.sourcesTracked()).isEqualTo(Throttle.MAX_SOURCES);
    }
}
