/** Counts the tanks, subnets and fish of the world with one walk round the ring. */
@NullMarked
package org.aqualife.aquarium.census;

import org.jspecify.annotations.NullMarked;
