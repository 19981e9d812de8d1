/**
 * The fish of one tank in motion. Distances are fractions of the tank, so screens may differ in size, and time is an
 * argument, so the same seed and the same steps give the same motion.
 */
@NullMarked
package org.aqualife.aquarium.water;

import org.jspecify.annotations.NullMarked;
