/** The bootstrap server: it remembers who asked lately, and names peers of other rings. It never dials. */
@NullMarked
package org.aqualife.bootstrap;

import org.jspecify.annotations.NullMarked;
