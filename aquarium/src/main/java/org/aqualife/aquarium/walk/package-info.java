/** Messages that go from each tank to its right neighbour: the census, the survey, move orders and screen numbers. */
@NullMarked
package org.aqualife.aquarium.walk;

import org.jspecify.annotations.NullMarked;
