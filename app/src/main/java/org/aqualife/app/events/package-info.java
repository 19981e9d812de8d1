/** The events file, from which scripts follow a tank. */
@NullMarked
package org.aqualife.app.events;

import org.jspecify.annotations.NullMarked;
