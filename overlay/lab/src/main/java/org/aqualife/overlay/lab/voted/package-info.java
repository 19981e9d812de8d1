/**
 * The crash-tolerant ring of sections 2.1 to 2.3 of Mehta's "Fault Tolerant Rings: Creation and Maintenance": ids that
 * follow from one another by a cipher, beacons that resolve them, and joins and leaves that the neighbours vote on.
 */
@NullMarked
package org.aqualife.overlay.lab.voted;

import org.jspecify.annotations.NullMarked;
