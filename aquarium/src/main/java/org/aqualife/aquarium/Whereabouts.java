package org.aqualife.aquarium;

import org.aqualife.aquarium.fish.Fish;

/** What the world knows of one fish. */
public sealed interface Whereabouts {
    /** It is in the tank of that name. {@link Fish#journey} says where it has been. */
    record Swimming(Fish fish, String tank) implements Whereabouts {}

    /** It has died, or was removed. */
    record Gone(boolean removed) implements Whereabouts {}

    /** There is no record of it. */
    record Unknown() implements Whereabouts {}

    /** The ring did not answer in time. */
    record NoAnswer() implements Whereabouts {}
}
