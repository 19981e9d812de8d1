package org.aqualife.overlay;

import org.jspecify.annotations.Nullable;

/**
 * The peers on either side. A side is {@code null} while it is being repaired, and both are the peer itself when it
 * is alone.
 *
 * @param left the predecessor
 * @param right the successor
 */
public record Neighbours(@Nullable Contact left, @Nullable Contact right) {}
