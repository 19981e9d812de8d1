/** Puts the protocols together as one peer, which a host drives from a single thread. */
@NullMarked
package org.aqualife.overlay.peer;

import org.jspecify.annotations.NullMarked;
