package org.aqualife.app.window.card;

import java.time.Duration;
import java.util.List;
import org.aqualife.app.window.shell.Names;
import org.aqualife.app.window.shell.Wording;
import org.aqualife.aquarium.Whereabouts;
import org.aqualife.aquarium.fish.Fish;

/** Puts what is known of a fish into words. */
final class Facts {
    static final Wording TEXTS = new Wording(Facts.class);

    private Facts() {}

    static String name(Fish fish) {
        String name = Names.tidy(fish.name());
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
        return fish.journey().stream().map(Names::tidy).toList();
    }

    static String place(Whereabouts where, boolean here) {
        if (here) {
            return TEXTS.get("here");
        } else if (where instanceof Whereabouts.Swimming swimming) {
            return TEXTS.get("away", Names.tidy(swimming.tank()));
        } else if (where instanceof Whereabouts.Gone gone) {
            return TEXTS.get(gone.removed() ? "removed" : "died");
        }
        return TEXTS.get("looking");
    }
}
