package org.aqualife.aquarium.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.aqualife.aquarium.encoding.TankMessage.CensusWalk;
import org.aqualife.aquarium.encoding.WildStock;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;

/** Starts tallies, adds this tank to those that pass, and answers when its own come back. */
public final class CensusTaker {
    private static final long RETRY = 1_000;
    private static final int TRIES = 4;
    private static final int MAX_WAITING = 64;

    private final Overlay overlay;
    private final IntSupplier rootedFish;
    private final Supplier<WildStock> stock;
    private final List<Consumer<Optional<CensusWalk>>> waiting = new ArrayList<>();
    private long round;

    public CensusTaker(Overlay overlay, IntSupplier rootedFish, Supplier<WildStock> stock) {
        this.overlay = overlay;
        this.rootedFish = rootedFish;
        this.stock = stock;
    }

    public void take(Consumer<Optional<Census>> answer) {
        tally(result -> answer.accept(result.map(
                tally -> new Census((int) tally.tanks(), (int) Math.max(1, tally.borders()), tally.fish()))));
    }

    /** Those who ask while a tally is under way share its result. */
    public void tally(Consumer<Optional<CensusWalk>> answer) {
        if (waiting.size() == MAX_WAITING) {
            overlay.after(0, () -> answer.accept(Optional.empty()));
            return;
        }
        waiting.add(answer);
        if (waiting.size() == 1) {
            send(round, TRIES);
        }
    }

    public void receive(CensusWalk tally) {
        if (!tally.origin().id().equals(overlay.self().id())) {
            passOn(tally);
        } else if (tally.round() == round) {
            finish(Optional.of(tally));
        }
    }

    private void send(long number, int triesLeft) {
        if (number != round) {
            return;
        }
        if (triesLeft == 0) {
            finish(Optional.empty());
            return;
        }
        passOn(new CensusWalk(overlay.self(), number, 0, 0, 0, WildStock.NONE));
        overlay.after(RETRY, () -> send(number, triesLeft - 1));
    }

    private void passOn(CensusWalk tally) {
        Contact self = overlay.self();
        Contact next = overlay.neighbours().right();
        // A tally whose origin has left, or hangs on a branch, ends where it would pass it.
        if (next != null && !tally.origin().isBetween(self, next)) {
            long borders = tally.borders() + (next.sharesSubnetWith(self) ? 0 : 1);
            WildStock soFar = tally.stock();
            CensusWalk more = new CensusWalk(
                    tally.origin(),
                    tally.round(),
                    tally.tanks() + 1,
                    borders,
                    tally.fish() + rootedFish.getAsInt(),
                    soFar == null ? null : soFar.plus(stock.get()));
            overlay.send(next, more.encode());
        }
    }

    private void finish(Optional<CensusWalk> tally) {
        round++;
        List<Consumer<Optional<CensusWalk>>> askers = List.copyOf(waiting);
        waiting.clear();
        askers.forEach(asker -> asker.accept(tally));
    }
}
