package org.aqualife.app.window.scene;

import java.util.List;
import javafx.scene.Group;
import javafx.scene.control.Label;
import org.aqualife.app.window.scene.TankViewModel.Actor;
import org.aqualife.app.window.shell.DisplayNames;
import org.aqualife.aquarium.water.Sighting;

/** A fish that somebody has just made carries its name for a while, so that they find it in a crowd. */
final class NameTags extends Group {

    private static final long AQUARIUM_SECONDS = 8;

    NameTags() {
        setManaged(false);
        setMouseTransparent(true);
    }

    void show(List<Actor> actors, double width, double height) {
        int shown = 0;
        for (Actor actor : actors) {
            Sighting seen = actor.sighting();
            if (seen.fish().isMade() && seen.fish().life().ageSeconds() < AQUARIUM_SECONDS) {
                Label tag = tag(shown++);
                tag.setText(DisplayNames.tidy(seen.fish().name()));
                tag.setOpacity(actor.opacity());
                double above = 0.42 * seen.length() * FishLayer.unit(width, height) + tag.getHeight();
                tag.relocate(
                        Math.rint(Math.max(
                                0, Math.min(width - tag.getWidth(), seen.pose().x() * width - tag.getWidth() / 2))),
                        Math.rint(Math.max(0, seen.pose().y() * height - above)));
            }
        }
        if (shown < getChildren().size()) {
            getChildren().remove(shown, getChildren().size());
        }
    }

    private Label tag(int index) {
        if (index == getChildren().size()) {
            Label tag = new Label();
            tag.setId("name-tag");
            getChildren().add(tag);
        }
        return (Label) getChildren().get(index);
    }
}
