/** Turns messages into bytes and back. The format is described in docs/wire.md. */
@NullMarked
package org.aqualife.overlay.net.wire;

import org.jspecify.annotations.NullMarked;
