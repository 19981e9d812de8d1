/** The hyper-ring, a system of concentric rings, from chapter 4 of Mehta's "Fault Tolerant Rings". */
@NullMarked
package org.aqualife.overlay.lab.hyper;

import org.jspecify.annotations.NullMarked;
