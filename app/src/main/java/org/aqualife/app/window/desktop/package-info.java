/** Starting and stopping JavaFX, and placing the window on the monitors. */
@NullMarked
package org.aqualife.app.window.desktop;

import org.jspecify.annotations.NullMarked;
