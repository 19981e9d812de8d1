package org.aqualife.aquarium.wild;

import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Look;
import org.jspecify.annotations.Nullable;

/**
 * A fish that is to be.
 *
 * @param parent the fish that it hatches beside, or null for a stray, which swims in fully grown
 */
public record Birth(Look look, @Nullable FishId parent) {}
