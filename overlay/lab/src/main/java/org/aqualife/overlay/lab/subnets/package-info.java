/**
 * The experiments on Haase, Toth and Wäsch's "A Ring Infrastructure for Neighbor-Centric Peer-to-Peer Applications": what
 * subnet chains save, and that paper's own lock-based protocols as a rival.
 */
@NullMarked
package org.aqualife.overlay.lab.subnets;

import org.jspecify.annotations.NullMarked;
