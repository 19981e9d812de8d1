/** What the rings with no order of keys and no lookup of their own share: two pointers, and a walk along one of them. */
@NullMarked
package org.aqualife.overlay.lab.walk;

import org.jspecify.annotations.NullMarked;
