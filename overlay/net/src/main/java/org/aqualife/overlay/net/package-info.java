/** Runs an {@link org.aqualife.overlay.Application} on a real network. Begin with {@link org.aqualife.overlay.net.Node}. */
@NullMarked
package org.aqualife.overlay.net;

import org.jspecify.annotations.NullMarked;
