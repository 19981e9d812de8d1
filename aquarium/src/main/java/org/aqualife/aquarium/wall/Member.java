package org.aqualife.aquarium.wall;

import java.util.List;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;

/**
 * One tank in a {@link Survey}.
 *
 * @param left its neighbour, or null while that side is being repaired; likewise {@code right}
 * @param onBranch whether the ring passes it by, because its predecessor cannot reach it
 * @param pinnedAt the position that it was started with, or 0
 * @param recent what it saw in the last half minute, oldest first
 */
public record Member(
        PeerId id,
        Key key,
        String name,
        @Nullable PeerId left,
        @Nullable PeerId right,
        boolean onBranch,
        int fish,
        int pinnedAt,
        List<Happening> recent) {}
