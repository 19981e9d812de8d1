/** Starts a tank from its settings, and has it leave the ring when the process ends. */
@NullMarked
package org.aqualife.app;

import org.jspecify.annotations.NullMarked;
