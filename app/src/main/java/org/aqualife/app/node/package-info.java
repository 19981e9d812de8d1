/** A tank on a real network, behind the handle that the window and the commands use. */
@NullMarked
package org.aqualife.app.node;

import org.jspecify.annotations.NullMarked;
