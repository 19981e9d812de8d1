package org.aqualife.overlay.net.link;

import java.net.InetSocketAddress;

/** How a dial is faring at one of its addresses. */
final class DialAttempt {
    enum State {
        /** To be dialled, or dialled again. */
        DUE,
        CONNECTING,
        /** Some peer is there, and the handshake will tell which. */
        ANSWERED,
        /** The host says that the peer is not there: by a reset, or with another peer's answer. */
        ABSENT,
        /** Given up, with nothing learnt. */
        SILENT
    }

    final Dial dial;
    final InetSocketAddress target;

    private State state = State.DUE;
    private long dueAt = Long.MIN_VALUE;
    private long endedAt;
    private int tries;

    DialAttempt(Dial dial, InetSocketAddress target) {
        this.dial = dial;
        this.target = target;
    }

    State state() {
        return state;
    }

    long endedAt() {
        return endedAt;
    }

    boolean isOver() {
        return state == State.ABSENT || state == State.SILENT;
    }

    /** True if it is time to dial, which the caller then must. */
    boolean begin(long now) {
        if (state != State.DUE || now < dueAt) {
            return false;
        }
        state = State.CONNECTING;
        tries++;
        return true;
    }

    void answered() {
        state = State.ANSWERED;
    }

    void ended(long now, Pipe.End end) {
        endedAt = now;
        dueAt = now + LinkLimits.REDIALS.waitAfter(tries - 1);
        state = switch (end) {
            case REFUSED -> State.ABSENT;
            case UNREACHABLE, GARBLED -> State.SILENT;
            case BROKEN -> tries < LinkLimits.TRIES_PER_ADDRESS ? State.DUE : State.SILENT;
        };
    }
}
