package org.aqualife.app.window.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import org.aqualife.app.window.shell.TextBundle;

/** The help sheet: the gestures, and the keys of the actions on offer. */
public final class HelpView extends ScrollPane {
    private final GridPane table = new GridPane();

    public HelpView(List<Action> actions) {
        setId("help-sheet");
        setFitToWidth(true);
        setFocusTraversable(true);
        setContent(table);
        table.getStyleClass().add("table");
        for (String gesture : List.of("click", "doubleClick", "clickFish")) {
            row(
                    TextBundle.WINDOW.get("help." + gesture),
                    Styles.TEXT_BOLD,
                    TextBundle.WINDOW.get("help." + gesture + ".does"));
        }
        table.addRow(table.getRowCount(), new Label());
        actions.forEach(action -> row(action.keys().getDisplayText(), "key", action.explanation()));
        row(TextBundle.WINDOW.get("help.tab"), "key", TextBundle.WINDOW.get("help.tab.does"));
        row(TextBundle.WINDOW.get("help.escape"), "key", TextBundle.WINDOW.get("help.escape.does"));
    }

    private void row(String how, String style, String what) {
        Label left = new Label(how);
        left.getStyleClass().addAll("how", style);
        left.setMinWidth(USE_PREF_SIZE);
        GridPane.setHalignment(left, HPos.RIGHT);
        Label right = new Label(what);
        right.setWrapText(true);
        table.addRow(table.getRowCount(), left, right);
    }
}
