package org.aqualife.app.window.fish;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.aqualife.app.window.shell.TankLine;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.overlay.Bytes;

/** Gets the pictures that people's fish wear. */
public final class Pictures {
    private Pictures() {}

    /** Never fails: the result is empty if the look has no picture, or the world does not have it just now. */
    public static CompletableFuture<Optional<Bytes>> fetch(TankLine line, Look look) {
        return look.picture()
                .map(hash -> line.<Optional<Bytes>>ask((tank, answer) -> tank.picture(hash, answer))
                        .exceptionally(noAnswer -> Optional.empty()))
                .orElse(CompletableFuture.completedFuture(Optional.empty()));
    }
}
