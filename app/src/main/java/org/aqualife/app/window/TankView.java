package org.aqualife.app.window;

import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.StackPane;
import org.aqualife.aquarium.water.Snapshot;
import org.jspecify.annotations.Nullable;

/** The content of a tank's window. */
final class TankView extends StackPane {
    private final Supplier<Snapshot> snapshots;
    private final CaptionsView captionsView = new CaptionsView();
    private final StringProperty title = new SimpleStringProperty();
    private final AnimationTimer pulses = new AnimationTimer() {
        @Override
        public void handle(long nanos) {
            refresh();
        }
    };
    private @Nullable Captions shown;

    TankView(Supplier<Snapshot> snapshots) {
        this.snapshots = snapshots;
        getStyleClass().add("tank");
        getStylesheets().add("org/aqualife/app/window/tank.css");
        getChildren().add(captionsView);
        refresh();
    }

    ObservableValue<String> title() {
        return title;
    }

    void setWatched(boolean watched) {
        if (watched) {
            pulses.start();
        } else {
            pulses.stop();
        }
    }

    private void refresh() {
        Captions captions = Captions.of(snapshots.get());
        if (!captions.equals(shown)) {
            shown = captions;
            captionsView.show(captions);
            title.set(captions.title());
        }
    }
}
