/** The one-hop ring of primary and secondary nodes, from chapter 3 of Mehta's "Fault Tolerant Rings". */
@NullMarked
package org.aqualife.overlay.lab.twotier;

import org.jspecify.annotations.NullMarked;
