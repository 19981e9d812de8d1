package org.aqualife.app.window.notices;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.scene.text.TextAlignment;
import javafx.util.Duration;
import org.aqualife.app.console.Console;
import org.aqualife.app.folder.Trouble;
import org.aqualife.app.window.shell.FailureTexts;

/** The gravest trouble with the tank's files. It stays while nothing is saved; anything less goes after a while. */
final class TroubleNotice extends Label {
    private final PauseTransition reading = new PauseTransition(Duration.seconds(30));
    private List<Trouble> shown = List.of();

    TroubleNotice() {
        setId("trouble");
        getStyleClass().add("pill");
        setWrapText(true);
        setTextAlignment(TextAlignment.CENTER);
        setMouseTransparent(true);
        setCache(true);
        setVisible(false);
        managedProperty().bind(visibleProperty());
        reading.setOnFinished(event -> setVisible(false));
    }

    void show(List<Trouble> troubles) {
        if (troubles.equals(shown)) {
            return;
        }
        shown = troubles;
        reading.stop();
        setVisible(!troubles.isEmpty());
        if (!troubles.isEmpty()) {
            Trouble gravest = troubles.get(0);
            setText(FailureTexts.sentence(Console.oneLine(gravest.message())));
            if (gravest.kind() != Trouble.Kind.NOT_SAVING) {
                reading.playFromStart();
            }
        }
    }
}
