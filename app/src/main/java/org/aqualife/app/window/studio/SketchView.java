package org.aqualife.app.window.studio;

import static org.aqualife.app.window.studio.StudioViewModel.TEXTS;

import java.awt.geom.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import javafx.scene.transform.Scale;
import org.aqualife.app.window.shell.CopiedPixelImage;
import org.aqualife.app.window.studio.StudioViewModel.Tool;
import org.aqualife.imaging.paint.Raster;

/** Shows the sketch as large as fits, and draws on it by mouse, finger or keys. A finger arrives as a mouse. */
final class SketchView extends Region {
    private static final int KEY_STEP = 12;

    private final StudioViewModel model;
    private final CopiedPixelImage paint;
    private final CopiedPixelImage lines;
    private final Circle pointer = new Circle(Sketch.WIDTH / 2.0, Sketch.HEIGHT / 2.0, 0);
    private final Group page;
    private final Scale scale = new Scale();
    private final Label nose = new Label(TEXTS.get("nose"));
    private Raster shownLines;
    private boolean stale;
    private boolean keyDown;

    SketchView(StudioViewModel model) {
        this.model = model;
        shownLines = model.sketch().lines();
        paint = new CopiedPixelImage(model.sketch().paint());
        lines = new CopiedPixelImage(shownLines);
        page = new Group(new ImageView(paint), new ImageView(lines), pointer);
        page.setManaged(false);
        page.getTransforms().add(scale);
        pointer.getStyleClass().add("pointer");
        pointer.visibleProperty().bind(hoverProperty().or(focusVisibleProperty()));
        pointer.radiusProperty()
                .bind(model.tool.flatMap(
                        tool -> model.brushSize.map(brushSize -> tool == Tool.FILL ? 5 : brushSize.width / 2.0)));
        nose.getStyleClass().add("nose");
        getChildren().addAll(page, nose);

        setId("easel");
        setMinSize(0, 0);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(TEXTS.get("easel"));
        setAccessibleHelp(TEXTS.get("keys"));
        // Many drags may come between two frames, and the pixels are copied once for all of them.
        model.revision.addListener((property, was, is) -> {
            stale = true;
            requestLayout();
        });
        followMouse();
        followKeys();
    }

    @Override
    protected void layoutChildren() {
        double fit = Math.max(0.01, Math.min(getWidth() / Sketch.WIDTH, getHeight() / Sketch.HEIGHT));
        scale.setX(fit);
        scale.setY(fit);
        page.setLayoutX((getWidth() - fit * Sketch.WIDTH) / 2);
        page.setLayoutY((getHeight() - fit * Sketch.HEIGHT) / 2);
        nose.autosize();
        if (stale) {
            stale = false;
            paint.copy(model.sketch().paint());
            if (!shownLines.equals(model.sketch().lines())) {
                shownLines = model.sketch().lines();
                lines.copy(shownLines);
            }
        }
        nose.setVisible(model.sketch().template() == Template.FREE);
    }

    private void followMouse() {
        setOnMouseMoved(this::point);
        setOnMousePressed(mouse -> {
            if (mouse.getButton() == MouseButton.PRIMARY) {
                requestFocus();
                model.press(point(mouse));
            }
        });
        setOnMouseDragged(mouse -> model.drag(point(mouse)));
        setOnMouseReleased(mouse -> {
            // On a busy computer the last drags of a quick stroke are never reported.
            model.drag(point(mouse));
            model.lift();
        });
    }

    /** Space puts the pen down for as long as it is held, and the arrows move it. */
    private void followKeys() {
        setOnKeyPressed(this::keyPressed);
        setOnKeyReleased(key -> {
            if (key.getCode() == KeyCode.SPACE) {
                liftKey();
            }
        });
        focusedProperty().addListener((property, was, is) -> liftKey());
    }

    private void keyPressed(KeyEvent key) {
        switch (key.getCode()) {
            case LEFT -> step(-KEY_STEP, 0);
            case RIGHT -> step(KEY_STEP, 0);
            case UP -> step(0, -KEY_STEP);
            case DOWN -> step(0, KEY_STEP);
            case SPACE -> {
                if (!keyDown) {
                    keyDown = true;
                    model.press(moveTo(pointer.getCenterX(), pointer.getCenterY()));
                }
            }
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void liftKey() {
        keyDown = false;
        model.lift();
    }

    private void step(int right, int down) {
        model.drag(moveTo(pointer.getCenterX() + right, pointer.getCenterY() + down));
    }

    private Point2D point(MouseEvent mouse) {
        var onPage = page.parentToLocal(mouse.getX(), mouse.getY());
        return moveTo(onPage.getX(), onPage.getY());
    }

    private Point2D moveTo(double x, double y) {
        pointer.setCenterX(Math.max(0, Math.min(Sketch.WIDTH, x)));
        pointer.setCenterY(Math.max(0, Math.min(Sketch.HEIGHT, y)));
        return new Point2D.Double(x, y);
    }
}
