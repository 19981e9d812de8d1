/**
 * Chains, edge peers and secondary connections, after Haase, Toth and Wäsch, "A Ring Infrastructure for
 * Neighbor-Centric Peer-to-Peer Applications". The keys keep a chain together; this package only finds its ends.
 */
@NullMarked
package org.aqualife.overlay.subnet;

import org.jspecify.annotations.NullMarked;
