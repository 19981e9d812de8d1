/** Limits on how much others may send, and how often. */
@NullMarked
package org.aqualife.overlay.net.rate;

import org.jspecify.annotations.NullMarked;
