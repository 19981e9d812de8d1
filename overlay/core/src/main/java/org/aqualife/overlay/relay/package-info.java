/**
 * The firewall problem, which the subnet-ring paper leaves open. A peer that cannot be dialled is summoned to dial
 * back, and two that cannot dial each other get a link through a relay. This package finds the way; the network carries
 * the link, and the other protocols do not know the difference.
 */
@NullMarked
package org.aqualife.overlay.relay;

import org.jspecify.annotations.NullMarked;
