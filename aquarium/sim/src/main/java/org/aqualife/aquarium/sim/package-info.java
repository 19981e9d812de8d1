/** Real aquariums on the simulator's machines, with disks in memory. It needs no test library, so an app can ship it. */
@NullMarked
package org.aqualife.aquarium.sim;

import org.jspecify.annotations.NullMarked;
