package org.aqualife.overlay.ring;

import org.aqualife.overlay.Contact;
import org.aqualife.overlay.liveness.Verdict;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.ring.RingMessage.Join;

/** The joiner's side of step one: sends {@code Join} until some peer gives it a range, or time runs out. */
final class Joiner {
    /** Stale pointers can send a joiner in circles; then it waits for the next retry. */
    private static final int MAX_REDIRECTS = 32;

    private final Loop loop;
    private final RingContext context;
    private final Runnable giveUp;
    private final Alarm retry;
    private final Alarm limit;
    private final Contact guide;
    private Contact candidate;
    private int redirects;

    Joiner(Loop loop, RingContext context, Contact guide, Runnable giveUp) {
        this.loop = loop;
        this.context = context;
        this.guide = guide;
        this.candidate = guide;
        this.giveUp = giveUp;
        this.retry = new Alarm(loop, this::askAgain);
        this.limit = new Alarm(loop, giveUp);
    }

    void start() {
        limit.set(Timing.JOIN_LIMIT);
        ask();
    }

    void stop() {
        retry.cancel();
        limit.cancel();
    }

    Contact guide() {
        return guide;
    }

    void redirected(Contact from, Contact to) {
        if (from.id().equals(candidate.id()) && !loop.isSelf(to) && redirects++ < MAX_REDIRECTS) {
            candidate = to;
            ask();
        }
    }

    void postponed(Contact from) {
        if (from.id().equals(candidate.id())) {
            startOver();
        }
    }

    void suspected(Contact peer, Verdict verdict) {
        if (peer.is(guide)) {
            giveUp.run();
        } else if (peer.is(candidate) && verdict.isGone()) {
            startOver();
        } else if (peer.is(candidate)) {
            context.cannotReachSuccessor(guide);
        }
    }

    private void startOver() {
        candidate = guide;
        retry.set(Timing.TRY_LATER);
    }

    private void askAgain() {
        redirects = 0;
        ask();
    }

    private void ask() {
        loop.send(candidate, new Join());
        context.check(candidate);
        retry.set(Timing.JOIN_RETRY);
    }
}
