/** The log file: none until a program names a folder for it, and bounded in size. */
@NullMarked
package org.aqualife.overlay.net.log;

import org.jspecify.annotations.NullMarked;
