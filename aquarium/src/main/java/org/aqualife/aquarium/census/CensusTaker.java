package org.aqualife.aquarium.census;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.aqualife.aquarium.encoding.TankMessage.CensusWalk;
import org.aqualife.aquarium.encoding.WildStock;
import org.aqualife.aquarium.walk.RingWalk;
import org.aqualife.overlay.Overlay;

/** Starts a {@link CensusWalk} when asked, and adds this tank's counts to those that pass. */
public final class CensusTaker {
    private static final int TRIES = 4;

    private final Overlay overlay;
    private final IntSupplier rootedFish;
    private final Supplier<WildStock> stock;
    private final RingWalk<CensusWalk> walks;

    public CensusTaker(Overlay overlay, IntSupplier rootedFish, Supplier<WildStock> stock) {
        this.overlay = overlay;
        this.rootedFish = rootedFish;
        this.stock = stock;
        this.walks = new RingWalk<>(
                overlay, TRIES, round -> passOn(new CensusWalk(overlay.self(), round, 0, 0, 0, WildStock.NONE)));
    }

    public void take(Consumer<Optional<Census>> answer) {
        count(result -> answer.accept(result.map(
                walk -> new Census((int) walk.tanks(), (int) Math.max(1, walk.borders()), walk.fish()))));
    }

    /** Answers with the message as it came back, which also has the {@link WildStock}. */
    public void count(Consumer<Optional<CensusWalk>> answer) {
        walks.request(answer);
    }

    public void receive(CensusWalk walk) {
        if (walk.origin().id().equals(overlay.self().id())) {
            walks.finish(walk.round(), Optional.of(walk));
        } else {
            passOn(walk);
        }
    }

    private void passOn(CensusWalk walk) {
        RingWalk.nextHop(overlay, walk.origin()).ifPresent(next -> {
            WildStock soFar = walk.stock();
            CensusWalk counted = new CensusWalk(
                    walk.origin(),
                    walk.round(),
                    walk.tanks() + 1,
                    walk.borders() + (next.sharesSubnetWith(overlay.self()) ? 0 : 1),
                    walk.fish() + rootedFish.getAsInt(),
                    soFar == null ? null : soFar.plus(stock.get()));
            overlay.send(next, counted.encode());
        });
    }
}
