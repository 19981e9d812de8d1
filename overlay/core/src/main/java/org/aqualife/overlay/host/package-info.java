/** The contract between a peer's state machine and whatever runs it: a real network, or the simulator. */
@NullMarked
package org.aqualife.overlay.host;

import org.jspecify.annotations.NullMarked;
