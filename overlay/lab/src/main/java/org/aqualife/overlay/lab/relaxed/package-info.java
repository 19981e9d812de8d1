/** Aqualife's own ring, put through the experiments of the 2008 paper on the relaxed ring. */
@NullMarked
package org.aqualife.overlay.lab.relaxed;

import org.jspecify.annotations.NullMarked;
