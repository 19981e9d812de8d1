package org.aqualife.app.window.card;

import java.time.Duration;
import java.util.List;
import org.aqualife.app.window.shell.DisplayNames;
import org.aqualife.app.window.shell.TextBundle;
import org.aqualife.aquarium.Whereabouts;
import org.aqualife.aquarium.fish.Fish;

/** Puts what is known of a fish into words. */
final class FishTexts {
    static final TextBundle TEXTS = new TextBundle(FishTexts.class);

    private FishTexts() {}

    static String name(Fish fish) {
        String name = DisplayNames.tidy(fish.name());
        return name.isEmpty() ? TEXTS.get("nameless") : name;
    }

    static String kind(Fish fish) {
        return TEXTS.get(fish.isMade() ? "handMade" : "species." + fish.look().species());
    }

    /** In the largest unit that fits. */
    static String age(Duration age) {
        if (age.toDays() > 0) {
            return TEXTS.get("days", age.toDays());
        }
        return age.toHours() > 0 ? TEXTS.get("hours", age.toHours()) : TEXTS.get("minutes", age.toMinutes());
    }

    static List<String> journey(Fish fish) {
        return fish.journey().stream().map(DisplayNames::tidy).toList();
    }

    static String place(Whereabouts where, boolean here) {
        if (here) {
            return TEXTS.get("here");
        } else if (where instanceof Whereabouts.Swimming swimming) {
            return TEXTS.get("away", DisplayNames.tidy(swimming.tank()));
        } else if (where instanceof Whereabouts.Gone gone) {
            return TEXTS.get(gone.removed() ? "removed" : "died");
        }
        return TEXTS.get("looking");
    }
}
