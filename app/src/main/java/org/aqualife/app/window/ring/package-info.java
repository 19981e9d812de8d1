/** The ring view: a live chart of all the tanks, and a timeline of what happens to them. */
@NullMarked
package org.aqualife.app.window.ring;

import org.jspecify.annotations.NullMarked;
