/** What the user asked for, on the command line or in a settings file, as people type and save it. */
@NullMarked
package org.aqualife.app.settings;

import org.jspecify.annotations.NullMarked;
