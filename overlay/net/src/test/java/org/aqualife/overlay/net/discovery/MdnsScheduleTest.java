package org.aqualife.overlay.net.discovery;

import static org.aqualife.overlay.net.discovery.MdnsSchedule.QUERY_PERIOD;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MdnsScheduleTest {
    private static final long MINUTE = 60_000;

    private final MdnsSchedule schedule = new MdnsSchedule(0, new SplittableRandom(1));

    private long queries(long from, long until) {
        return LongStream.range(from, until).filter(schedule::takeQuery).count();
    }

    @Test
    void itAsksOftenAtFirstAndNeverStops() {
        assertThat(queries(0, 4_000)).isEqualTo(3);
        queries(4_000, 10 * MINUTE);
        assertThat(queries(10 * MINUTE, 11 * MINUTE)).isBetween(5L, 6L);
    }

    @Test
    void aSendThatFailsIsRepeatedSoon() {
        queries(0, MINUTE);
        schedule.sendFailed(MINUTE);

        assertThat(queries(MINUTE, MINUTE + 3_000)).isEqualTo(2);
    }

    @Test
    void aSubnetAsksEquallyOftenWhateverItsSize() {
        List<MdnsSchedule> peers = LongStream.range(0, 30)
                .mapToObj(seed -> new MdnsSchedule(100 * seed, new SplittableRandom(seed)))
                .toList();
        int late = 0;
        for (long now = 0; now < 2 * MINUTE; now++) {
            for (MdnsSchedule peer : peers) {
                if (peer.takeQuery(now)) {
                    late += now >= MINUTE ? 1 : 0;
                    for (MdnsSchedule hearer : peers) {
                        hearer.queryOverheard(now);
                    }
                }
            }
        }

        assertThat((long) late).isBetween(MINUTE / QUERY_PERIOD - 1, MINUTE / QUERY_PERIOD);
    }

    @Test
    void aFloodOfQueriesIsAnsweredOnceASecond() {
        int responses = 0;
        for (long now = 0; now < 10_000; now++) {
            schedule.asked(now);
            responses += schedule.takeResponse(now) ? 1 : 0;
        }

        assertThat(responses).isEqualTo(10);
    }
}
