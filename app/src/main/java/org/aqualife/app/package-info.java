/** Starts a tank from its settings, and ends it politely. */
@NullMarked
package org.aqualife.app;

import org.jspecify.annotations.NullMarked;
