/**
 * The JavaFX window. It only reads snapshots, so however slow it is, the tank swims on. The views are thin: what to show
 * and when is decided by classes that need no toolkit, and the pictures are painted in the sub-packages.
 */
@NullMarked
package org.aqualife.app.window;

import org.jspecify.annotations.NullMarked;
