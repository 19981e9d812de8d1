/**
 * Failure detection: turns silence, closed links and refused dials into the relaxed ring's crash and alive events.
 * Witnesses are asked first, so one broken link evicts nobody.
 */
@NullMarked
package org.aqualife.overlay.liveness;

import org.jspecify.annotations.NullMarked;
