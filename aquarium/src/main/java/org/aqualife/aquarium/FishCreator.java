package org.aqualife.aquarium;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.aquarium.water.Water;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;
import org.jspecify.annotations.Nullable;

/** Turns a person's picture into a fish: the picture is saved first, then the fish, and only then is it born. */
final class FishCreator {
    private final Overlay overlay;
    private final PictureStore pictures;
    private final OwnFish ownFish;
    private final Tank tank;

    /** Fish that wait for the disk. They count towards the bounds already. */
    private final Set<FishId> unborn = new HashSet<>();

    FishCreator(Overlay overlay, PictureStore pictures, OwnFish ownFish, Tank tank) {
        this.overlay = overlay;
        this.pictures = pictures;
        this.ownFish = ownFish;
        this.tank = tank;
    }

    void create(String name, Species template, Bytes picture, Consumer<Creation> result) {
        Creation.Refused refusal = refusalFor(name, picture);
        if (refusal != null) {
            overlay.after(0, () -> result.accept(refusal));
            return;
        }
        FishId id = FishId.random(overlay.random());
        unborn.add(id);
        pictures.add(id, picture, hash -> {
            Contact self = overlay.self();
            Look look = Look.drawn(template, hash, overlay.random());
            Fish fish = new Fish(id, look, name, self.id().identity(), self.name(), 0, List.of(self.name()));
            ownFish.addNewborn(List.of(fish), saved -> {
                unborn.remove(id);
                tank.release(saved, Water::addInPlainView);
                result.accept(new Creation.Born(saved));
            });
        });
    }

    private Creation.@Nullable Refused refusalFor(String name, Bytes picture) {
        if (name.isEmpty()) {
            return Creation.Refused.NAME_EMPTY;
        }
        if (name.codePointCount(0, name.length()) > Aquarium.MAX_NAME_LENGTH) {
            return Creation.Refused.NAME_TOO_LONG;
        }
        if (picture.size() == 0) {
            return Creation.Refused.PICTURE_EMPTY;
        }
        if (picture.size() > Aquarium.MAX_PICTURE_BYTES) {
            return Creation.Refused.PICTURE_TOO_LARGE;
        }
        long made = ownFish.fish().stream()
                .filter(fish -> fish.isMade() && !unborn.contains(fish.id()))
                .count();
        if (made + unborn.size() >= Aquarium.MAX_MADE) {
            return Creation.Refused.TOO_MANY_OWN_FISH;
        }
        return tank.room() <= unborn.size() ? Creation.Refused.TANK_FULL : null;
    }
}
