/** The data folder: where it is, who holds it, and the identity that it keeps. */
@NullMarked
package org.aqualife.app.folder;

import org.jspecify.annotations.NullMarked;
