package org.aqualife.app.window.ring;

import atlantafx.base.controls.ToggleSwitch;
import atlantafx.base.theme.Styles;
import java.time.Instant;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.aqualife.app.window.shell.TextBundle;
import org.aqualife.aquarium.handle.TankHandle;
import org.aqualife.aquarium.wall.Survey;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.peer.PeerView;

/** The ring view's sheet. It surveys the ring once a second while it is in a scene, and never otherwise. */
public final class RingView extends HBox {
    private static final TextBundle TEXTS = new TextBundle(RingView.class);

    private final TankHandle tank;
    private final RingModel model = new RingModel();
    private final PauseTransition rest = new PauseTransition(Duration.seconds(1));
    private final ChartView chart;
    private final TimelineView timeline = new TimelineView();
    private final Label summary = label("ring-summary");
    private final Label name = label("ring-name");
    private final Label facts = label("ring-facts");
    private final Label hint = label("ring-hint");
    private final long openedAtMillis = Instant.now().toEpochMilli();
    private final long openedAtNanos = System.nanoTime();

    /**
     * Shows a tank's ring.
     *
     * @param offline follows the switch, and outlives the view
     * @param readOnly for visitors: no switch and no moving
     */
    public RingView(TankHandle tank, BooleanProperty offline, boolean readOnly) {
        this.tank = tank;
        chart = new ChartView(model, this::show, readOnly ? null : this::move);
        getStylesheets().add("org/aqualife/app/window/ring/ring.css");
        getStyleClass().add("ring");
        hint.setText(TEXTS.get(readOnly ? "hint.readOnly" : "hint"));
        VBox picture = new VBox(summary, chart, new Legend());
        VBox selection = new VBox(name, facts);
        selection.getStyleClass().add("selection");
        Label heading = new Label(TEXTS.get("timeline"));
        heading.getStyleClass().add(Styles.TEXT_BOLD);
        VBox side = new VBox(selection, hint, heading, timeline);
        side.getStyleClass().add("side");
        if (!readOnly) {
            side.getChildren().add(switches(offline));
        }
        picture.setMinSize(0, 0);
        VBox.setVgrow(chart, Priority.ALWAYS);
        VBox.setVgrow(timeline, Priority.ALWAYS);
        HBox.setHgrow(picture, Priority.ALWAYS);
        getChildren().addAll(picture, side);
        rest.setOnFinished(event -> gather());
        sceneProperty().addListener((property, was, scene) -> {
            rest.stop();
            gather();
        });
        show();
    }

    private HBox switches(BooleanProperty offline) {
        ToggleSwitch online = new ToggleSwitch(TEXTS.get("online"));
        online.setId("ring-online");
        online.setAccessibleText(TEXTS.get("online.spoken"));
        online.setSelected(!offline.get());
        online.setMaxWidth(Double.MAX_VALUE);
        online.selectedProperty().addListener((property, was, on) -> {
            offline.set(!on);
            model.timeline().noteOffline(!on, now());
            show();
        });
        Button identify = new Button(TEXTS.get("identify"));
        identify.setId("ring-identify");
        identify.setMinWidth(USE_PREF_SIZE);
        identify.setOnAction(event -> tank.tell(aquarium -> aquarium.wall().identify()));
        HBox row = new HBox(identify, online);
        row.getStyleClass().add("switches");
        return row;
    }

    private void gather() {
        if (getScene() == null) {
            return;
        }
        var unused = tank.survey()
                .thenAcceptBothAsync(tank.view(), this::note, Platform::runLater)
                .whenCompleteAsync((nothing, failure) -> rest.playFromStart(), Platform::runLater);
    }

    private void note(Survey survey, PeerView view) {
        model.note(
                survey,
                view.self().id(),
                view.secondaries().values().stream().map(Contact::id).toList(),
                now());
        show();
    }

    private void move(PeerId moved, int position) {
        var unused = tank.<Boolean>ask((aquarium, answer) -> aquarium.wall().move(moved, position, answer))
                .exceptionally(failure -> false)
                .thenAcceptAsync(ordered -> hint.setText(TEXTS.get(ordered ? "hint" : "notMoved")), Platform::runLater);
    }

    private void show() {
        summary.setText(model.summary());
        name.setText(model.selectedName());
        facts.setText(model.selectedFacts());
        chart.setAccessibleText(TEXTS.get("chart.spoken", model.summary(), name.getText(), facts.getText()));
        chart.redraw();
        timeline.show(model.timeline().lines());
    }

    /** The time of day, but steady, so that a clock that is set meanwhile does not shuffle the timeline. */
    private long now() {
        return openedAtMillis + (System.nanoTime() - openedAtNanos) / 1_000_000;
    }

    private static Label label(String id) {
        Label label = new Label();
        label.setId(id);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        return label;
    }
}
