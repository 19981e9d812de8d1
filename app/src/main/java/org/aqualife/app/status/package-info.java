/** What a running tank says about itself, for people and for scripts. */
@NullMarked
package org.aqualife.app.status;

import org.jspecify.annotations.NullMarked;
