/** Chord, after Stoica and others, "Chord: A Scalable Peer-to-peer Lookup Protocol for Internet Applications". */
@NullMarked
package org.aqualife.overlay.lab.chord;

import org.jspecify.annotations.NullMarked;
