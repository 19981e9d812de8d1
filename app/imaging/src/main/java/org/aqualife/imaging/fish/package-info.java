/**
 * Pictures of fish. A look is painted once, flat, as a skin; for each frame the skin is wrapped round a bent body.
 * Unless a method says otherwise, lengths are fractions of the fish, with x from nose to tail and y downwards.
 */
@NullMarked
package org.aqualife.imaging.fish;

import org.jspecify.annotations.NullMarked;
