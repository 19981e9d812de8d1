/** A private network of Linux namespaces, for tests that run real processes on several hosts. */
@NullMarked
package org.aqualife.overlay.testkit.lan;

import org.jspecify.annotations.NullMarked;
