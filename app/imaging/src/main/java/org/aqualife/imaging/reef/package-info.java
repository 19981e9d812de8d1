/**
 * A tank's scenery, painted from a seed for one size of picture: water, light, sand, rocks, corals and plants.
 */
@NullMarked
package org.aqualife.imaging.reef;

import org.jspecify.annotations.NullMarked;
