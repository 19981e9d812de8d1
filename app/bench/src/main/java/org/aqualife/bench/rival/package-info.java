/** The programs that Aqualife is measured against. Each runs as a process of its own. */
@NullMarked
package org.aqualife.bench.rival;

import org.jspecify.annotations.NullMarked;
