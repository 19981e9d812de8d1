/** The data folder: where it is, who holds it, and how what it keeps survives a crash. */
@NullMarked
package org.aqualife.app.folder;

import org.jspecify.annotations.NullMarked;
