/** Two independent ways to meet the peers of a subnet: broadcast and mDNS. */
@NullMarked
package org.aqualife.overlay.net.discovery;

import org.jspecify.annotations.NullMarked;
