/** What every part of the window shares: its host, its texts, images, and the sheets shown over the water. */
@NullMarked
package org.aqualife.app.window.shell;

import org.jspecify.annotations.NullMarked;
