package org.aqualife.overlay.net.rate;

/** A rate, with room for bursts: what goes unused is saved up, to a limit. */
public final class TokenBucket {
    private static final int SECONDS_SAVED = 2;

    private final long perSecond;
    private final long capacity;

    /** In thousandths, so that a millisecond is worth a whole number. */
    private long balance;

    private long toppedUpAt;

    /** With a burst of what two seconds allow. */
    public TokenBucket(long now, long perSecond) {
        this(now, perSecond, SECONDS_SAVED * perSecond);
    }

    public TokenBucket(long now, long perSecond, long burst) {
        this.perSecond = perSecond;
        this.capacity = burst * 1_000;
        this.balance = capacity;
        this.toppedUpAt = now;
    }

    public boolean take(long now) {
        return take(now, 1, 0);
    }

    /** Takes the amount, if that leaves the reserve untouched. */
    public boolean take(long now, long amount, long reserve) {
        balance = Math.min(capacity, balance + (now - toppedUpAt) * perSecond);
        toppedUpAt = now;
        if (balance < (amount + reserve) * 1_000) {
            return false;
        }
        balance -= amount * 1_000;
        return true;
    }
}
