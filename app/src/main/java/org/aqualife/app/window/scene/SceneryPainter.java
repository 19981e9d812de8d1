package org.aqualife.app.window.scene;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.aqualife.aquarium.water.Snapshot;
import org.aqualife.imaging.reef.Scenery;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Paints scenery in the background, one job at a time, so that neither starting nor resizing holds up a frame. */
final class SceneryPainter {
    /** A rough first picture is there at once; the sharp one follows. */
    private static final double SKETCH_PIXELS = 320 * 180;

    private static final double MAX_PIXELS = 5120 * 2880;
    private static final int MIN_SIDE = 64;

    private record Order(long seed, int width, int height) {
        Order within(double pixels) {
            double scale = Math.min(1, Math.sqrt(pixels / width / height));
            return new Order(
                    seed, Math.max(MIN_SIDE, (int) (scale * width)), Math.max(MIN_SIDE, (int) (scale * height)));
        }
    }

    private final Executor background;
    private @Nullable Order lastOrder;
    private @Nullable CompletableFuture<Optional<Scenery>> job;

    SceneryPainter(Executor background) {
        this.background = background;
    }

    /** Says what is wanted now, and returns a scenery if one has been finished since the last call. */
    Optional<Scenery> poll(Snapshot tank, int width, int height) {
        // A tank that is starting, or joining anew, does not know its seed yet, and would flash the wrong reef.
        if (tank.name().isEmpty() || (job != null && !job.isDone())) {
            return Optional.empty();
        }
        long seed = tank.scenerySeed();
        Optional<Scenery> finished = job == null ? Optional.empty() : job.join();
        job = null;
        boolean first = lastOrder == null || lastOrder.seed != seed;
        Order order = new Order(seed, width, height).within(first ? SKETCH_PIXELS : MAX_PIXELS);
        if (!order.equals(lastOrder)) {
            lastOrder = order;
            job = CompletableFuture.supplyAsync(
                            () -> Optional.of(Scenery.paint(seed, order.width, order.height)), background)
                    .exceptionally(failure -> {
                        Logger.warn(failure, "Could not paint the scenery for {}; keeping the old one", order);
                        return Optional.empty();
                    });
        }
        return finished;
    }
}
