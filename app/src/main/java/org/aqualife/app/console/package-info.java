/** Tells the person at the terminal what went wrong, in one line. */
@NullMarked
package org.aqualife.app.console;

import org.jspecify.annotations.NullMarked;
