/** Who a fish is and what it looks like. Everything here is an immutable value that travels from tank to tank. */
@NullMarked
package org.aqualife.aquarium.fish;

import org.jspecify.annotations.NullMarked;
