/** The sheet behind "Why am I alone?", which shows the report of the doctor. */
@NullMarked
package org.aqualife.app.window.doctor;

import org.jspecify.annotations.NullMarked;
