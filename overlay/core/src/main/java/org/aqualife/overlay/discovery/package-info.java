/**
 * How rings find each other. Every peer starts as a ring of one in a subnet of its own; beacons and candidates bring it
 * to others, and a hello over a link decides whether it moves to their subnet, joins them, or merges with them.
 */
@NullMarked
package org.aqualife.overlay.discovery;

import org.jspecify.annotations.NullMarked;
