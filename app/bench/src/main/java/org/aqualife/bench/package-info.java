/** Benchmarks of real processes on a network of namespaces, each beside a rival that is measured in the same run. */
@NullMarked
package org.aqualife.bench;

import org.jspecify.annotations.NullMarked;
