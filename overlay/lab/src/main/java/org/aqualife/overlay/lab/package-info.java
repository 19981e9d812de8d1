/** The lab's command line. */
@NullMarked
package org.aqualife.overlay.lab;

import org.jspecify.annotations.NullMarked;
