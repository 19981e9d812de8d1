/** How a window, a command or a web page uses a tank, whether that runs on a real network or in the simulator. */
@NullMarked
package org.aqualife.aquarium.handle;

import org.jspecify.annotations.NullMarked;
