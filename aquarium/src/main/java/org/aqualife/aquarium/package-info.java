/** One tank as an application of the overlay. It has no window and no sockets, so it runs in the simulator too. */
@NullMarked
package org.aqualife.aquarium;

import org.jspecify.annotations.NullMarked;
