package org.aqualife.bootstrap;

import java.util.Map;
import org.aqualife.overlay.loop.BoundedMap;
import org.aqualife.overlay.net.rate.TokenBucket;

/** Bounds the request rate, for each source and in total. Time is in milliseconds. */
final class Throttle {
    /** Thirty tanks behind one address that start together, and each send three times. */
    static final int SOURCE_BURST = 100;

    static final int SOURCE_PER_SECOND = 20;
    static final int TOTAL_PER_SECOND = 5_000;

    /** One more forgets the source that has been quiet for longest. The total rate holds regardless. */
    static final int MAX_SOURCES = 8_192;

    private final TokenBucket total = new TokenBucket(0, TOTAL_PER_SECOND, TOTAL_PER_SECOND);
    private final Map<Source, TokenBucket> sources = BoundedMap.lru(MAX_SOURCES);

    /** The source pays first, so that one that floods uses up none of the others' share. */
    boolean admits(long now, Source source) {
        TokenBucket own =
                sources.computeIfAbsent(source, unused -> new TokenBucket(now, SOURCE_PER_SECOND, SOURCE_BURST));
        return own.take(now) && total.take(now);
    }

    int sourcesTracked() {
        return sources.size();
    }
}
