package org.aqualife.overlay.lab.lmp;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.lab.lmp.LmpMessage.Join;
import org.aqualife.overlay.lab.walk.Side;
import org.aqualife.overlay.lab.walk.Walker;
import org.aqualife.overlay.peer.PeerSettings;
import org.jspecify.annotations.Nullable;

/** What the one-way and the two-way protocol share: the states, asking to join or leave, and asking again. */
abstract class LmpProcess extends Walker {
    enum State {
        OUT,
        JOINING,
        IN,
        BUSY,
        LEAVING
    }

    /**
     * What a process is told.
     *
     * @param contact the thesis's {@code contact()}
     * @param patience see {@link #backOff}
     */
    record Rules(Function<RandomGenerator, Optional<Contact>> contact, long patience) {}

    State state = State.OUT;

    private final Rules rules;
    private @Nullable Contact asked;
    private boolean wantsToLeave;
    private boolean gone;
    private int refusals;

    LmpProcess(PeerSettings settings, Network network, RandomGenerator random, Rules rules) {
        super(settings, network, random);
        this.rules = rules;
    }

    /** Sends the leave message, which names the right neighbour. */
    abstract void askToLeave(Contact right);

    @Override
    protected final void begin() {}

    final void join(Contact member) {
        state = State.JOINING;
        asked = member;
        send(member, new Join());
    }

    final void enter(@Nullable Contact left, Contact right) {
        state = State.IN;
        refusals = 0;
        link(Side.LEFT, left);
        link(Side.RIGHT, right);
        if (wantsToLeave) {
            after(0, this::act);
        }
    }

    final void exit() {
        state = State.OUT;
        gone = true;
        retire();
    }

    final void retry() {
        state = state == State.JOINING ? State.OUT : State.IN;
        backOff(rules.patience(), refusals++, this::act);
    }

    /** The two actions that no message triggers. */
    final void act() {
        if (state == State.OUT && !gone) {
            rules.contact().apply(random()).ifPresentOrElse(this::join, () -> enter(self(), self()));
        } else if (state == State.IN && wantsToLeave) {
            if (self().is(right())) {
                exit();
            } else {
                state = State.LEAVING;
                askToLeave(right());
            }
        }
    }

    final Contact right() {
        return Objects.requireNonNull(lastRight());
    }

    @Override
    protected final void depart() {
        wantsToLeave = true;
        if (state == State.IN) {
            act();
        }
    }

    /** A join that never got through has changed nothing, so it is safe to ask somebody else. */
    @Override
    protected final void unreachable(PeerId peer, boolean refused) {
        if (state == State.JOINING && asked != null && asked.id().equals(peer)) {
            retry();
        }
    }

    @Override
    public final boolean isMember() {
        return state != State.OUT && state != State.JOINING;
    }

    @Override
    public final boolean isBusy() {
        return !gone && (wantsToLeave || !isMember());
    }
}
