package org.aqualife.imaging.fish;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.imaging.picture.PictureFormat;
import org.aqualife.overlay.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one fish supplied with a figure that fits it, as it grows, the window changes and its picture arrives. It has
 * at most one request and one paint job under way. While a picture is missing or bad, the fish looks like its species.
 */
public final class FigureLoader {
    /** How long a fish stays hidden for its picture to arrive, so that it is not first seen as its species. */
    static final long PICTURE_WAIT_MILLIS = 500;

    static final long FIRST_RETRY_MILLIS = 1_000;
    private static final long LAST_RETRY_MILLIS = 30_000;

    private record Order(double length, Optional<Bytes> picture) {}

    private final Look look;
    private final Supplier<CompletableFuture<Optional<Bytes>>> pictures;
    private final Executor painter;
    private final long waitUntil;
    private Optional<Bytes> picture = Optional.empty();
    private @Nullable CompletableFuture<Optional<Bytes>> fetching;
    private long fetchAt;
    private long retryMillis = FIRST_RETRY_MILLIS;
    private @Nullable Order ordered;
    private @Nullable CompletableFuture<Figure> painting;

    /** {@code pictures} asks the world for the look's picture, as {@code TankHandle.picture} does. */
    public FigureLoader(
            Look look, Supplier<CompletableFuture<Optional<Bytes>>> pictures, Executor painter, long nowMillis) {
        this.look = look;
        this.pictures = pictures;
        this.painter = painter;
        waitUntil = nowMillis + PICTURE_WAIT_MILLIS;
        fetchAt = nowMillis;
    }

    /** Sees to it that a figure of this length is painted, and returns each new figure once. */
    public Optional<Figure> poll(double length, long nowMillis) {
        boolean missing = look.picture().isPresent() && picture.isEmpty() && !fetch(nowMillis);
        Order wanted = new Order(length, picture);
        if (painting == null && !wanted.equals(ordered) && (!missing || nowMillis >= waitUntil)) {
            ordered = wanted;
            painting = CompletableFuture.supplyAsync(
                    () -> new Figure(look, wanted.picture.flatMap(PictureFormat::decode), length), painter);
        }
        if (painting == null || !painting.isDone()) {
            return Optional.empty();
        }
        Figure figure = painting.join();
        painting = null;
        return Optional.of(figure);
    }

    /** Drops a paint job that has not begun. Do not poll afterwards. */
    public void cancel() {
        if (painting != null) {
            painting.cancel(false);
        }
    }

    private boolean fetch(long nowMillis) {
        if (fetching == null && nowMillis >= fetchAt) {
            fetching = pictures.get();
        }
        if (fetching != null && fetching.isDone()) {
            picture = fetching.join();
            fetching = null;
            fetchAt = nowMillis + retryMillis;
            retryMillis = Math.min(LAST_RETRY_MILLIS, 2 * retryMillis);
        }
        return picture.isPresent();
    }
}
