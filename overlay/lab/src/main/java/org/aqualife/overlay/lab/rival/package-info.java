/** What the rival protocols have in common: the footing on which they run in the simulator, and are compared. */
@NullMarked
package org.aqualife.overlay.lab.rival;

import org.jspecify.annotations.NullMarked;
