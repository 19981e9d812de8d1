/** All ring designs under the same churn, crashes and broken links. */
@NullMarked
package org.aqualife.overlay.lab.comparison;

import org.jspecify.annotations.NullMarked;
