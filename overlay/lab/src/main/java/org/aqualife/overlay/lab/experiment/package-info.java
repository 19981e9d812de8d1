/** What all experiments have in common. Each is a function from a seed and a size to a report. */
@NullMarked
package org.aqualife.overlay.lab.experiment;

import org.jspecify.annotations.NullMarked;
