package org.aqualife.app.window.notices;

import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.aqualife.app.window.shell.DisplayNames;

/** The tank's number and name, large enough to read across a room, while the tanks identify themselves. */
public final class IdentifyOverlay extends VBox {
    private final Label number = new Label();
    private final Label name = new Label();

    public IdentifyOverlay() {
        setId("number-plate");
        number.setId("number");
        name.setId("number-name");
        setMinSize(0, 0);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMouseTransparent(true);
        setCache(true);
        setVisible(false);
        getChildren().addAll(number, name);
    }

    /** Number 0 hides it. */
    public void show(int shown, String tankName, double windowWidth, double windowHeight) {
        setVisible(shown != 0);
        if (shown != 0) {
            number.setText(Integer.toString(shown));
            name.setText(DisplayNames.tidy(tankName));
            setStyle("-fx-font-size: " + Math.round(Math.min(windowWidth / 24, windowHeight / 16)) + "px");
        }
    }
}
