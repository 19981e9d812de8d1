/** The one request and one reply that a peer exchanges with a bootstrap server, and the peer's side of it. */
@NullMarked
package org.aqualife.overlay.net.bootstrap;

import org.jspecify.annotations.NullMarked;
