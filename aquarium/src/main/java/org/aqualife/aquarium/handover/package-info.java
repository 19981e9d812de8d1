/**
 * Passes a fish to a neighbour exactly once. The sender gives the fish up first, and repeats its offer until it gets a
 * reply; the receiver decides once, and remembers. Offers go to one run of a tank, so a restart never sees old ones.
 */
@NullMarked
package org.aqualife.aquarium.handover;

import org.jspecify.annotations.NullMarked;
