/** What every part of the window shares: its line to the tank, and the sheets that it shows over the water. */
@NullMarked
package org.aqualife.app.window.shell;

import org.jspecify.annotations.NullMarked;
