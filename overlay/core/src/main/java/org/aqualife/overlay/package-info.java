/**
 * What an application sees of the overlay: implement {@link org.aqualife.overlay.Application}, and use the
 * {@link org.aqualife.overlay.Overlay} that it is given. The same application runs on a real network and in the
 * simulator.
 */
@NullMarked
package org.aqualife.overlay;

import org.jspecify.annotations.NullMarked;
