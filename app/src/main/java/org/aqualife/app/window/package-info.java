/**
 * The JavaFX window. It uses its tank only through a TankHandle, so however slow it is, the tank swims on. The views
 * are thin: what to show and when is decided by classes that need no toolkit, and the pictures are painted by the
 * imaging module.
 */
@NullMarked
package org.aqualife.app.window;

import org.jspecify.annotations.NullMarked;
