package org.aqualife.app.window.studio;

import static org.aqualife.app.window.studio.StudioViewModel.TEXTS;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.aqualife.app.window.studio.StudioViewModel.BrushSize;
import org.aqualife.app.window.studio.StudioViewModel.Tool;

/** The tools, brush sizes and colours beside the sketch. Each button's id is its key among the texts. */
final class Toolbox extends VBox {
    Toolbox(StudioViewModel model) {
        getStyleClass().add("toolbox");
        setMinWidth(USE_PREF_SIZE);
        List<ToggleButton> tools = choice("tool", model.tool, model.tool::set, tool -> icon(key("icon", tool)));
        tools.forEach(button -> button.setText(button.getAccessibleText()));
        List<ToggleButton> nibs =
                choice("nib", model.brushSize, model::choose, brushSize -> icon(key("dot", brushSize)));
        List<ToggleButton> crayons = choice("crayon", model.crayon, model::choose, Toolbox::swatch);

        Button undo = action("undo", model::undo);
        undo.disableProperty().bind(model.revision.map(any -> !model.sketch().canUndo()));
        Button flip = action("flip", model::flip);
        flip.disableProperty().bind(model.revision.map(any -> model.sketch().template() != Template.FREE));

        GridPane palette = grid(crayons, 4);
        setVgrow(palette, Priority.ALWAYS);
        getChildren()
                .addAll(
                        grid(tools, Tool.values().length),
                        grid(nibs, BrushSize.values().length),
                        palette,
                        grid(List.of(undo, flip), 2));
    }

    static String key(String kind, Enum<?> value) {
        return kind + "-" + value.name().toLowerCase(Locale.ROOT);
    }

    static Region icon(String styleClass) {
        Region icon = new Region();
        icon.getStyleClass().addAll("icon", styleClass);
        icon.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        return icon;
    }

    static Button action(String key, Runnable action) {
        Button button = new Button(TEXTS.get(key), icon("icon-" + key));
        button.setId(key);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** One button for each value, of which exactly one is down. */
    private static <E extends Enum<E>> List<ToggleButton> choice(
            String kind, ObjectProperty<E> chosen, Consumer<E> choose, Function<E, Node> graphic) {
        ToggleGroup group = new ToggleGroup();
        return List.of(chosen.get().getDeclaringClass().getEnumConstants()).stream()
                .map(value -> {
                    ToggleButton button = new ToggleButton(null, graphic.apply(value));
                    button.setId(key(kind, value));
                    button.getStyleClass().add(kind);
                    button.setAccessibleText(TEXTS.get(button.getId()));
                    button.setToggleGroup(group);
                    chosen.subscribe(now -> button.setSelected(now.equals(value)));
                    button.setOnAction(event -> {
                        button.setSelected(true);
                        choose.accept(value);
                    });
                    // The arrow keys select within a group without firing an action.
                    button.selectedProperty().addListener((property, was, is) -> {
                        if (is) {
                            choose.accept(value);
                        }
                    });
                    return button;
                })
                .toList();
    }

    private static Node swatch(Crayon crayon) {
        Region swatch = icon("swatch");
        swatch.setStyle("-crayon: #%06x".formatted(crayon.rgb()));
        return swatch;
    }

    private static GridPane grid(List<? extends ButtonBase> buttons, int columns) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("grid");
        for (int i = 0; i < columns; i++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().add(column);
        }
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i).setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
            GridPane.setVgrow(buttons.get(i), Priority.SOMETIMES);
            grid.add(buttons.get(i), i % columns, i / columns);
        }
        return grid;
    }
}
