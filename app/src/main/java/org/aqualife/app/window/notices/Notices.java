package org.aqualife.app.window.notices;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.aqualife.app.folder.Trouble;
import org.aqualife.app.window.shell.TextBundle;

/** Above the captions: a passing remark, trouble with the files, and the buttons to reconnect and to ask the doctor. */
public final class Notices extends VBox {
    private final Label remark = new Label();
    private final TroubleNotice trouble = new TroubleNotice();
    private final Button why = new Button(TextBundle.WINDOW.get("whyAlone"));
    private final PauseTransition reading = new PauseTransition(Duration.seconds(5));

    public Notices(BooleanProperty offline, Runnable askDoctor) {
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
        Button reconnect = new Button(TextBundle.WINDOW.get("offline"));
        reconnect.setId("reconnect");
        reconnect.visibleProperty().bind(offline);
        reconnect.managedProperty().bind(offline);
        reconnect.setOnAction(event -> offline.set(false));
        why.setId("why-alone");
        why.setVisible(false);
        why.setCache(true);
        // ActionBar offers the same action, and the tab order should not change when the tank is alone.
        why.setFocusTraversable(false);
        why.managedProperty().bind(why.visibleProperty());
        why.setOnAction(event -> askDoctor.run());
        getChildren().addAll(remark, trouble, reconnect, why);
    }

    public void offerDoctorWhile(ObservableBooleanValue wanted) {
        why.visibleProperty().bind(wanted);
    }

    public void showTroubles(List<Trouble> troubles) {
        trouble.show(troubles);
    }

    public void say(String text) {
        remark.setText(text);
        remark.setVisible(true);
        reading.playFromStart();
    }
}
