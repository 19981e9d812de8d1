package org.aqualife.app.window.studio;

import org.aqualife.aquarium.fish.Species;
import org.aqualife.imaging.fish.Outline;
import org.aqualife.imaging.paint.Raster;

/** What a drawing starts from. Its species decides how large the fish is and how it moves. */
enum Template {
    CLOWNFISH(Species.CLOWNFISH),
    TANG(Species.TANG),
    ANGELFISH(Species.ANGELFISH),
    PUFFERFISH(Species.PUFFERFISH),
    VEILTAIL(Species.VEILTAIL),
    SHARK(Species.REEF_SHARK),
    /** No outline: for drawing freely, and for imported pictures. */
    FREE(Species.TANG);

    private final Species species;

    Template(Species species) {
        this.species = species;
    }

    Species species() {
        return species;
    }

    Outline outline(int width, int height) {
        return this == FREE
                ? new Outline(new Raster(width, height), new Raster(width, height))
                : Outline.of(species, width, height);
    }
}
