/**
 * The pictures that people give their fish: the format in which they travel, and the way from a photo of a drawing to a
 * cut-out. Everything here is bounded in time and memory, needs no window, and is too slow for the JavaFX thread.
 */
@NullMarked
package org.aqualife.imaging.picture;

import org.jspecify.annotations.NullMarked;
