/**
 * Keeps each fish in exactly one tank. A record in the replicated store names the tank that has it. That tank's {@code
 * CustodyHolder} renews the record. The {@code CustodyRoot} at the record's root revives the fish if the renewals stop,
 * and tells tanks with an older copy to drop it.
 */
@NullMarked
package org.aqualife.aquarium.custody;

import org.jspecify.annotations.NullMarked;
