/** Counts the world by passing a tally once round the ring. */
@NullMarked
package org.aqualife.aquarium.census;

import org.jspecify.annotations.NullMarked;
