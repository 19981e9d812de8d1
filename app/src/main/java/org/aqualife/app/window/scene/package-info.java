/** The picture of the tank, drawn frame by frame from its snapshots: scenery, fish, food and captions. */
@NullMarked
package org.aqualife.app.window.scene;

import org.jspecify.annotations.NullMarked;
