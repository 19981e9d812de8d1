/**
 * Pixels, curves and noise. Painting uses Java 2D in memory, so it needs no display and can run on any thread.
 */
@NullMarked
package org.aqualife.imaging.paint;

import org.jspecify.annotations.NullMarked;
