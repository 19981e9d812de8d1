/** What the user can do in the window: buttons, keys and gestures, and the help sheet that lists them. */
@NullMarked
package org.aqualife.app.window.controls;

import org.jspecify.annotations.NullMarked;
