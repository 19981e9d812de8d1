package org.aqualife.app.window.shell;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/**
 * The layer that shows one sheet at a time over the tank. Sheets are part of the scene, not windows of their own, so
 * they work in full screen. Escape and the close button close a sheet; a click beside it does not, since it may hold a
 * drawing. Content that has to stop work when it is closed watches its {@link Node#sceneProperty}.
 */
public final class Sheets extends StackPane {
    private static final TextBundle TEXTS = new TextBundle(Sheets.class);

    private final ObservableBooleanValue open = Bindings.isNotEmpty(getChildren());

    public Sheets() {
        getStylesheets().add("org/aqualife/app/window/shell/sheets.css");
        getStyleClass().add("sheets");
        visibleProperty().bind(open);
        setMinSize(0, 0);
        addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                key.consume();
                close();
            }
        });
    }

    /** Replaces the open sheet, if any, with one of the content's preferred size, or as much as the window has. */
    public void show(String title, Node content) {
        Label heading = new Label(title);
        heading.setId("sheet-title");
        heading.getStyleClass().add(Styles.TITLE_3);
        heading.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(heading, Priority.ALWAYS);
        HBox header = new HBox(heading, closeButton());
        header.setAlignment(Pos.CENTER_LEFT);
        VBox sheet = new VBox(header, content);
        VBox.setVgrow(content, Priority.ALWAYS);
        sheet.getStyleClass().add("sheet");
        sheet.setAccessibleText(title);
        sheet.setMinSize(0, 0);
        sheet.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().setAll(sheet);
        sheet.requestFocus();
    }

    public void close() {
        getChildren().clear();
    }

    public ObservableBooleanValue open() {
        return open;
    }

    private Button closeButton() {
        Region cross = new Region();
        cross.getStyleClass().add("cross");
        cross.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        Button button = new Button(null, cross);
        button.setId("sheet-close");
        button.setAccessibleText(TEXTS.get("close"));
        button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_CIRCLE);
        button.setOnAction(event -> close());
        return button;
    }
}
