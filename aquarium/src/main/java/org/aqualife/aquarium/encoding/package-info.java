/** The bytes that tanks send each other. Numbers are big-endian; texts are UTF-8 behind a two-byte length. */
@NullMarked
package org.aqualife.aquarium.encoding;

import org.jspecify.annotations.NullMarked;
