/** The settings sheet. */
@NullMarked
package org.aqualife.app.window.preferences;

import org.jspecify.annotations.NullMarked;
