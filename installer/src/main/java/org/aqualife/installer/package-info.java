/**
 * The build of the packages. The app is linked into a Java runtime of its own, a training run tells which classes to
 * archive for a quick start, and each system wraps the result in its own way.
 */
@NullMarked
package org.aqualife.installer;

import org.jspecify.annotations.NullMarked;
