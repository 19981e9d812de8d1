/** Dense Chord, from section 2.4 of Mehta's "Fault Tolerant Rings": Chord on a sorted list of ids that are used again. */
@NullMarked
package org.aqualife.overlay.lab.dense;

import org.jspecify.annotations.NullMarked;
