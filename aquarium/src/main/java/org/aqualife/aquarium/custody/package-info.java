/**
 * Keeps each fish in exactly one tank. A record in the replicated store names the tank that has it. That tank's {@code
 * Keeper} renews the record; the {@code CustodyRoot} at the record's root revives the fish if it stops, and tells lesser
 * copies to go.
 */
@NullMarked
package org.aqualife.aquarium.custody;

import org.jspecify.annotations.NullMarked;
