/** Why tanks do not see each other, and what to do about it: from the facts of a checkup to a report with cures. */
@NullMarked
package org.aqualife.app.doctor;

import org.jspecify.annotations.NullMarked;
