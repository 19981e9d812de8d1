package org.aqualife.overlay.net.rate;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.util.stream.IntStream;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.junit.jupiter.api.Test;

class InboundLimiterTest {
    private static final int RATE = 10;

    private long now;
    private final InboundLimiter limiter = new InboundLimiter(RATE, () -> now);

    private static InetAddress host(int number) {
        return IpLiteral.parse("10.0." + number / 256 + "." + number % 256).orElseThrow();
    }

    private long admitted(IntStream hosts) {
        return hosts.filter(number -> limiter.admit(host(number))).count();
    }

    private long floodFrom(int number) {
        return admitted(IntStream.generate(() -> number).limit(1_000));
    }

    @Test
    void aFloodFromOneHostIsCutToItsRateAndCostsTheOthersNothing() {
        assertThat(floodFrom(1)).isEqualTo(2 * RATE);
        assertThat(floodFrom(2)).isEqualTo(2 * RATE);

        now += 1_000;
        assertThat(floodFrom(1)).isEqualTo(RATE);
    }

    @Test
    void aFloodFromManyAddressesIsCutTooAndLocksNoMemberOut() {
        limiter.addMember(host(0));

        assertThat(admitted(IntStream.range(1, 4 * InboundLimiter.HOSTS)))
                .isEqualTo(2 * RATE * InboundLimiter.SHARES_OF_UNKNOWN_HOSTS);
        assertThat(floodFrom(0)).isEqualTo(2 * RATE);
    }
}
