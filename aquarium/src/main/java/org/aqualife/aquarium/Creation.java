package org.aqualife.aquarium;

import org.aqualife.aquarium.fish.Fish;

/** What came of a person's wish for a new fish. */
public sealed interface Creation {
    /** It is saved, and swims. */
    record Born(Fish fish) implements Creation {}

    /** Nothing has changed. */
    enum Refused implements Creation {
        NAME_EMPTY,
        /** See {@link Aquarium#MAX_NAME_LENGTH}. */
        NAME_TOO_LONG,
        PICTURE_EMPTY,
        /** See {@link Aquarium#MAX_PICTURE_BYTES}. */
        PICTURE_TOO_LARGE,
        /** See {@link Aquarium#MAX_MADE}. */
        TOO_MANY_OWN_FISH,
        /** See {@link Aquarium#MAX_FISH}. */
        TANK_FULL
    }
}
