/** The channel to a running tank, which only its own user can open. */
@NullMarked
package org.aqualife.app.control;

import org.jspecify.annotations.NullMarked;
