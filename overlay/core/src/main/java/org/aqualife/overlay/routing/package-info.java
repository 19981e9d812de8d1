/** Lookups: over fingers to the neighbourhood of a key, and from there back into a branch if need be. */
@NullMarked
package org.aqualife.overlay.routing;

import org.jspecify.annotations.NullMarked;
