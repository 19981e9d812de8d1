package org.aqualife.overlay.net.rate;

/** A rate, with room for bursts: what goes unused is saved up, for two seconds at most. */
public final class TokenBucket {
    private static final int SECONDS_SAVED = 2;

    private final long perSecond;

    /** In thousandths, so that a millisecond is worth a whole number. */
    private long balance;

    private long toppedUpAt;

    public TokenBucket(long now, long perSecond) {
        this.perSecond = perSecond;
        this.balance = most();
        this.toppedUpAt = now;
    }

    /** Takes the amount, if that leaves the reserve untouched. */
    public boolean take(long now, long amount, long reserve) {
        balance = Math.min(most(), balance + (now - toppedUpAt) * perSecond);
        toppedUpAt = now;
        if (balance < (amount + reserve) * 1_000) {
            return false;
        }
        balance -= amount * 1_000;
        return true;
    }

    private long most() {
        return SECONDS_SAVED * perSecond * 1_000;
    }
}
