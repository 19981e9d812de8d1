package org.aqualife.overlay.discovery;

import org.aqualife.overlay.Address;
import org.jspecify.annotations.Nullable;

/**
 * How a bootstrap server fared when this peer last asked it.
 *
 * @param configured whether the user named it; if not, it was learnt from the chain
 * @param answered whether it has answered, this peer or the one that told of it, and not failed since
 * @param problem why the last request failed, in words for the user
 */
public record ServerState(
        Address server,
        boolean configured,
        boolean answered,
        @Nullable String problem) {}
