package org.aqualife.app.window;

import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** Above the captions: a passing remark, and the way back for a tank that is off the network. */
final class Notices extends VBox {
    private final Label remark = new Label();
    private final PauseTransition reading = new PauseTransition(Duration.seconds(5));

    Notices(BooleanProperty offline) {
        setId("notices");
        setAlignment(Pos.BOTTOM_CENTER);
        setPickOnBounds(false);
        setMinSize(0, 0);
        remark.setId("remark");
        remark.getStyleClass().add("pill");
        remark.setWrapText(true);
        remark.setMouseTransparent(true);
        remark.setVisible(false);
        reading.setOnFinished(event -> remark.setVisible(false));
        Button reconnect = new Button(Texts.get("offline"));
        reconnect.setId("reconnect");
        reconnect.visibleProperty().bind(offline);
        reconnect.managedProperty().bind(offline);
        reconnect.setOnAction(event -> offline.set(false));
        getChildren().addAll(remark, reconnect);
    }

    void say(String text) {
        remark.setText(text);
        remark.setVisible(true);
        reading.playFromStart();
    }
}
