/** The messages that the window shows over the water. */
@NullMarked
package org.aqualife.app.window.notices;

import org.jspecify.annotations.NullMarked;
