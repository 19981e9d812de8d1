/**
 * The relaxed ring of Mejías and Van Roy, "The Relaxed-Ring: a Fault-Tolerant Topology for Structured Overlay
 * Networks". Each step is an agreement between two peers: {@code PredecessorSelection} is the successor's side of it, {@code
 * Joiner} and {@code SuccessorSelection} the predecessor's. {@code docs/ring.md} lists the departures from the paper.
 */
@NullMarked
package org.aqualife.overlay.ring;

import org.jspecify.annotations.NullMarked;
