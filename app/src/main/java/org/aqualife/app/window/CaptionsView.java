package org.aqualife.app.window;

import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Shows the {@link Captions} along the bottom, below where fish swim, at a size that suits the window. */
final class CaptionsView extends StackPane {
    private final Label name = label("name", "name");
    private final Label notice = label("notice", "plate", "quiet");
    private final Label left = label("left", "plate");
    private final Label right = label("right", "plate");

    CaptionsView() {
        getStyleClass().add("captions");
        setMouseTransparent(true);
        right.setContentDisplay(ContentDisplay.RIGHT);
        name.getStyleClass().add("plate");
        VBox middle = new VBox(6, notice, name);
        middle.setAlignment(Pos.BOTTOM_CENTER);
        setAlignment(left, Pos.BOTTOM_LEFT);
        setAlignment(right, Pos.BOTTOM_RIGHT);
        getChildren().addAll(middle, left, right);
        for (Label label : List.of(name, left, right)) {
            label.maxWidthProperty().bind(widthProperty().multiply(label.equals(name) ? 0.38 : 0.27));
        }
        layoutBoundsProperty().addListener((property, was, bounds) -> {
            long size = Math.round(Math.max(12, Math.min(bounds.getWidth() / 75, bounds.getHeight() / 42)));
            setStyle("-fx-font-size: " + size + "px");
            setPadding(new Insets(size));
        });
    }

    void show(Captions captions) {
        setText(name, captions.name());
        setText(notice, captions.notice());
        setSign(left, captions.left(), "leftNeighbour", 0);
        setSign(right, captions.right(), "rightNeighbour", 180);
    }

    private static void setSign(Label label, Captions.Sign sign, String spokenKey, double arrowAngle) {
        setText(label, sign.text());
        label.setAccessibleText(Texts.get(spokenKey, sign.text()));
        label.getStyleClass().remove("quiet");
        if (sign.open()) {
            Region arrow = new Region();
            arrow.getStyleClass().add("arrow");
            arrow.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
            arrow.setRotate(arrowAngle);
            label.setGraphic(arrow);
        } else {
            label.setGraphic(null);
            label.getStyleClass().add("quiet");
        }
    }

    private static void setText(Label label, String text) {
        label.setText(text);
        label.setVisible(!text.isEmpty());
    }

    private static Label label(String id, String... styles) {
        Label label = new Label();
        label.setId(id);
        label.getStyleClass().addAll(styles);
        // The water behind it changes with every frame, and the label does not.
        label.setCache(true);
        return label;
    }
}
