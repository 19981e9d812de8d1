/** The tanks as a wall of screens: seeing them all, numbering them, and putting them in the order of the desks. */
@NullMarked
package org.aqualife.aquarium.wall;

import org.jspecify.annotations.NullMarked;
