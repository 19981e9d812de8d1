package org.aqualife.app.window.controls;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.animation.FadeTransition;
import javafx.animation.PauseTransition;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import javafx.util.Duration;
import org.aqualife.app.window.shell.TextBundle;

/** The buttons along the top, and the hint under them. They fade after a while without input. */
public final class ActionBar extends VBox {
    private static final List<List<Action>> GROUPS = List.of(
            List.of(Action.DRAW, Action.MY_FISH),
            List.of(Action.MOVE_LEFT, Action.IDENTIFY, Action.MOVE_RIGHT, Action.RING),
            List.of(Action.DOCTOR, Action.ANOTHER, Action.SETTINGS, Action.FULL_SCREEN, Action.HELP));
    private static final double ICON_GRID = 24;
    private static final double USUAL_FONT_SIZE = 14;
    /** In a narrower window the buttons have only their icons. */
    private static final double MIN_WIDTH_FOR_LABELS = 790;

    private final FlowPane bar = new FlowPane();
    private final Label hint = new Label(TextBundle.WINDOW.get("hint"));
    private final PauseTransition idle = new PauseTransition(Duration.seconds(4));
    private final FadeTransition fade = new FadeTransition(Duration.seconds(0.5), this);
    private final Consumer<Action> perform;
    private List<Object> shown = List.of();

    public ActionBar(Consumer<Action> perform) {
        this.perform = perform;
        setId("controls");
        setPickOnBounds(false);
        setMinSize(0, 0);
        setMaxHeight(USE_PREF_SIZE);
        bar.setPickOnBounds(false);
        bar.getStyleClass().add("bar");
        hint.getStyleClass().add("pill");
        hint.setMouseTransparent(true);
        hint.managedProperty().bind(hint.visibleProperty());
        // The water behind them changes with every frame, and they do not.
        hint.setCache(true);
        getChildren().addAll(bar, hint);
        idle.setOnFinished(event -> rest());
        fade.setToValue(0);
        fade.setOnFinished(event -> setVisible(false));
    }

    public void offer(List<Action> actions, double windowWidth, double fontSize) {
        boolean labelled = windowWidth >= MIN_WIDTH_FOR_LABELS;
        List<Object> wanted = List.of(actions, labelled, fontSize);
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        hint.setVisible(labelled);
        bar.getChildren().clear();
        for (List<Action> group : GROUPS) {
            HBox box = new HBox();
            box.getStyleClass().add("group");
            box.setCache(true);
            group.stream()
                    .filter(actions::contains)
                    .forEach(action -> box.getChildren().add(button(action, labelled, fontSize)));
            bar.getChildren().add(box);
        }
    }

    public void wake() {
        fade.stop();
        setOpacity(1);
        setVisible(true);
        idle.playFromStart();
    }

    /** They stay under the pointer, and while somebody is on them with the keyboard. */
    private void rest() {
        Node focused = getScene().getFocusOwner();
        if (bar.isHover() || (isFocusWithin() && focused.isFocusVisible())) {
            idle.playFromStart();
        } else {
            fade.playFromStart();
        }
    }

    private Button button(Action action, boolean labelled, double fontSize) {
        SVGPath strokes = new SVGPath();
        strokes.setContent(action.icon());
        strokes.getStyleClass().add("strokes");
        Group icon = new Group(new Rectangle(ICON_GRID, ICON_GRID, Color.TRANSPARENT), strokes);
        icon.setScaleX(fontSize / USUAL_FONT_SIZE);
        icon.setScaleY(fontSize / USUAL_FONT_SIZE);
        Button button = new Button(action.label(), new Group(icon));
        button.setId(action.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        button.setContentDisplay(labelled ? ContentDisplay.TOP : ContentDisplay.GRAPHIC_ONLY);
        button.setAccessibleText(action.label());
        button.setAccessibleHelp(action.explanation());
        button.setTooltip(new Tooltip(TextBundle.WINDOW.get(
                "tooltip", action.explanation(), action.keys().getDisplayText())));
        button.setOnAction(event -> perform.accept(action));
        return button;
    }
}
