/**
 * What dense Chord, the two-tier ring and the hyper-ring of Mehta's "Fault Tolerant Rings" share: ids that are known
 * in advance and used again, and a beacon that says who holds them (sections 2.2 and 2.4).
 */
@NullMarked
package org.aqualife.overlay.lab.idlist;

import org.jspecify.annotations.NullMarked;
