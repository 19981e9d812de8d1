package org.aqualife.app.window.ring;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.aqualife.app.window.ring.Timeline.Line;
import org.aqualife.app.window.shell.TextBundle;
import org.jspecify.annotations.Nullable;

/** The timeline on screen, newest at the top. */
final class TimelineView extends ListView<Line> {
    private static final TextBundle TEXTS = new TextBundle(TimelineView.class);
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm:ss").withZone(ZoneId.systemDefault());

    TimelineView() {
        setId("ring-timeline");
        setAccessibleText(TEXTS.get("timeline"));
        setPlaceholder(new Label(TEXTS.get("quiet")));
        setCellFactory(list -> new Row());
    }

    void show(List<Line> lines) {
        if (!lines.equals(getItems())) {
            getItems().setAll(lines);
        }
    }

    private static final class Row extends ListCell<Line> {
        private final Label time = new Label();

        Row() {
            setWrapText(true);
            // Takes the list's width, and wraps, rather than widening the list.
            setPrefWidth(0);
            time.setMinWidth(USE_PREF_SIZE);
        }

        @Override
        protected void updateItem(@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            setText(line == null ? null : line.text());
            setGraphic(line == null ? null : time);
            if (line != null) {
                time.setText(CLOCK.format(Instant.ofEpochMilli(line.atMillis())));
                time.getStyleClass()
                        .setAll("label", "time", line.severity().name().toLowerCase(Locale.ROOT));
            }
        }
    }
}
