package org.aqualife.aquarium;

import org.aqualife.aquarium.fish.FishId;
import org.jspecify.annotations.Nullable;

/** Hears what happens in a tank, on the event loop. The fish that came in and did not go out are the tank's. */
public interface AquariumListener {
    /** The names of the tanks that fish go to: the tank's own when it is alone, null while a side is repaired. */
    void neighboursChanged(@Nullable String left, @Nullable String right);

    /** The tank has another place in its chain, and should start in this seat from now on. */
    default void seatChanged(long seat) {}

    /** Another running tank has this one's identity, so this one should start again under a new one. */
    default void cloned() {}

    void fishIn(FishId fish, Arrival why);

    void fishOut(FishId fish, Departure why);
}
