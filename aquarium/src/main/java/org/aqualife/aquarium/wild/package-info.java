/**
 * Birth and death in a wild tank. Each tank decides from what swims through it, and asks no other: fish mix, so what one
 * tank sees over half an hour is a fair sample of the world.
 */
@NullMarked
package org.aqualife.aquarium.wild;

import org.jspecify.annotations.NullMarked;
