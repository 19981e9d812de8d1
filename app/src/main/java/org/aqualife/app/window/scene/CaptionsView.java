package org.aqualife.app.window.scene;

import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.aqualife.app.window.shell.TextBundle;

/** Shows the {@link Captions} along the bottom, below where fish swim, at a size that suits the window. */
final class CaptionsView extends Region {
    private final Label name = label("name", "plate", "name");
    private final Label notice = label("notice", "plate", "quiet");
    private final Label left = label("left", "plate");
    private final Label right = label("right", "plate");

    CaptionsView() {
        getStyleClass().add("captions");
        setMouseTransparent(true);
        right.setContentDisplay(ContentDisplay.RIGHT);
        getChildren().addAll(name, notice, left, right);
        layoutBoundsProperty().addListener((property, was, bounds) -> setStyle("-fx-font-size: " + fontSize() + "px"));
    }

    @Override
    protected void layoutChildren() {
        place(left, 0, 0, 0.28);
        place(name, 0.5, 0, 0.34);
        place(right, 1, 0, 0.28);
        place(notice, 0.5, 1, 0.9);
    }

    private long fontSize() {
        return Math.round(Math.max(12, Math.min(getWidth() / 68, getHeight() / 48)));
    }

    /** Puts a label a fraction of the way across, on a line counted from the bottom, cut to a share of the width. */
    private void place(Label label, double across, int line, double maxShare) {
        double margin = fontSize();
        double width = Math.ceil(Math.min(label.prefWidth(-1), maxShare * getWidth()));
        double height = Math.ceil(label.prefHeight(-1));
        double x = margin + across * (getWidth() - 2 * margin - width);
        label.resizeRelocate(
                Math.rint(x), Math.rint(getHeight() - (1.8 + 2.3 * line) * margin - height / 2), width, height);
    }

    void show(Captions captions) {
        setText(name, captions.name());
        setText(notice, captions.notice());
        setSign(left, captions.left(), "leftNeighbour", 0);
        setSign(right, captions.right(), "rightNeighbour", 180);
    }

    private static void setSign(Label label, Captions.Sign sign, String spokenKey, double arrowAngle) {
        setText(label, sign.text());
        label.setAccessibleText(TextBundle.WINDOW.get(spokenKey, sign.text()));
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
