/** Encrypted TCP links, one per pair of peers. KryoNet's threads move frames; the event loop makes every decision. */
@NullMarked
package org.aqualife.overlay.net.link;

import org.jspecify.annotations.NullMarked;
