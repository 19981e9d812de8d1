package org.aqualife.aquarium.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;

/**
 * A walk round the ring. {@link #nextHop} says where its message goes from this tank. An instance serves the tank that
 * starts a walk and waits for a result: it numbers the walks, repeats a lost one, and answers those who asked.
 *
 * @param <R> what a finished walk brings back
 */
public final class RingWalk<R> {
    private static final long RETRY = 1_000;
    private static final int MAX_WAITING = 64;

    private final Overlay overlay;
    private final int tries;
    private final LongConsumer start;
    private final List<Consumer<Optional<R>>> waiting = new ArrayList<>();
    private long round;

    /** {@code start} sends the first message of a walk, which must bring the given round back to {@link #finish}. */
    public RingWalk(Overlay overlay, int tries, LongConsumer start) {
        this.overlay = overlay;
        this.tries = tries;
        this.start = start;
    }

    /**
     * The right neighbour, or nothing if there is none or the hop would skip {@code end}. Otherwise a walk whose last
     * tank has left, or hangs on a branch, would circle for ever.
     */
    public static Optional<Contact> nextHop(Overlay overlay, Contact end) {
        return Optional.ofNullable(overlay.neighbours().right()).filter(right -> !end.isBetween(overlay.self(), right));
    }

    /** Those who ask while a walk is under way share its result. It is empty if every try was lost, or too many wait. */
    public void request(Consumer<Optional<R>> answer) {
        if (waiting.size() == MAX_WAITING) {
            overlay.after(0, () -> answer.accept(Optional.empty()));
            return;
        }
        waiting.add(answer);
        if (waiting.size() == 1) {
            attempt(round, tries);
        }
    }

    /** Ignores the result of a round that has been answered already. */
    public void finish(long ofRound, Optional<R> result) {
        if (ofRound == round) {
            round++;
            List<Consumer<Optional<R>>> askers = List.copyOf(waiting);
            waiting.clear();
            askers.forEach(asker -> asker.accept(result));
        }
    }

    private void attempt(long ofRound, int triesLeft) {
        if (triesLeft == 0) {
            finish(ofRound, Optional.empty());
        } else if (ofRound == round) {
            start.accept(ofRound);
            overlay.after(RETRY, () -> attempt(ofRound, triesLeft - 1));
        }
    }
}
