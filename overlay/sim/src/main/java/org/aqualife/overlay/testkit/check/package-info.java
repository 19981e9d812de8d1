/** All-seeing checkers, which compare what simulated peers believe with what is so. */
@NullMarked
package org.aqualife.overlay.testkit.check;

import org.jspecify.annotations.NullMarked;
