/** What every protocol needs from the event loop: the time, timers, retries, bounded memory, randomness and a way to send. */
@NullMarked
package org.aqualife.overlay.loop;

import org.jspecify.annotations.NullMarked;
