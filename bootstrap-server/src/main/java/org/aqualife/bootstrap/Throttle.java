package org.aqualife.bootstrap;

import java.util.LinkedHashMap;
import java.util.Map;

/** Bounds the request rate, for each source and in total. Time is in milliseconds. */
final class Throttle {
    /** Thirty tanks behind one address that start together, and each send three times. */
    static final int SOURCE_BURST = 100;

    static final int SOURCE_PER_SECOND = 20;
    static final int TOTAL_PER_SECOND = 5_000;

    /** One more forgets the source that has been quiet for longest. The total rate holds regardless. */
    static final int MAX_SOURCES = 8_192;

    /** A token bucket that counts in thousandths of a request. */
    private static final class Bucket {
        private static final long REQUEST = 1_000;

        private final long capacity;
        private final long perMillisecond;
        private long level;
        private long filledAt;

        Bucket(long now, int burst, int perSecond) {
            capacity = burst * REQUEST;
            perMillisecond = perSecond;
            level = capacity;
            filledAt = now;
        }

        boolean take(long now) {
            level = Math.min(capacity, level + (now - filledAt) * perMillisecond);
            filledAt = now;
            if (level < REQUEST) {
                return false;
            }
            level -= REQUEST;
            return true;
        }
    }

    private final Bucket total = new Bucket(0, TOTAL_PER_SECOND, TOTAL_PER_SECOND);
    private final Map<Source, Bucket> sources = new LinkedHashMap<>(16, 0.75f, true);

    /** The source pays first, so that one that floods uses up none of the others' share. */
    boolean admits(long now, Source source) {
        Bucket own = sources.computeIfAbsent(source, unused -> new Bucket(now, SOURCE_BURST, SOURCE_PER_SECOND));
        if (sources.size() > MAX_SOURCES) {
            sources.remove(sources.keySet().iterator().next());
        }
        return own.take(now) && total.take(now);
    }

    int sourcesTracked() {
        return sources.size();
    }
}
