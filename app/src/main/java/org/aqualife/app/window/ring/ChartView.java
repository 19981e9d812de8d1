package org.aqualife.app.window.ring;

import java.util.Optional;
import java.util.function.ObjIntConsumer;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.aqualife.app.window.ring.Chart.Point;
import org.aqualife.app.window.ring.Chart.Spot;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;

/** The chart on screen. Pointer and arrow keys select a tank; dragging, or Shift with an arrow key, moves it. */
final class ChartView extends Region {
    private final Canvas canvas = new Canvas();
    private final RingModel model;
    private final Runnable selectionChanged;
    private final @Nullable ObjIntConsumer<PeerId> move;
    private @Nullable PeerId held;
    private @Nullable Point pointer;

    /** Without {@code move}, tanks can only be selected. */
    ChartView(RingModel model, Runnable selectionChanged, @Nullable ObjIntConsumer<PeerId> move) {
        this.model = model;
        this.selectionChanged = selectionChanged;
        this.move = move;
        setId("ring-chart");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        canvas.setManaged(false);
        getChildren().add(canvas);
        setOnMouseMoved(mouse -> setCursor(under(mouse).isPresent() ? Cursor.HAND : null));
        setOnMousePressed(this::press);
        setOnMouseDragged(this::drag);
        setOnMouseReleased(this::release);
        setOnKeyPressed(this::key);
        layoutBoundsProperty().addListener((property, was, is) -> redraw());
    }

    Chart chart() {
        return new Chart(model.recent().survey(), getWidth(), getHeight(), em());
    }

    void redraw() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext g = canvas.getGraphicsContext2D();
        g.clearRect(0, 0, getWidth(), getHeight());
        Chart chart = chart();
        ChartPainter painter = new ChartPainter(g, chart, model, em());
        painter.paint();
        Point at = pointer;
        if (held != null && at != null) {
            chart.spot(held).ifPresent(spot -> painter.drag(spot, chart.landing(spot, at.x(), at.y()), at));
        }
    }

    private double em() {
        return Math.max(13, Math.min(getWidth(), getHeight()) / 50);
    }

    private Optional<Spot> under(MouseEvent mouse) {
        return chart().near(mouse.getX(), mouse.getY());
    }

    private void press(MouseEvent mouse) {
        requestFocus();
        under(mouse).ifPresent(spot -> {
            held = move == null ? null : spot.member().id();
            model.select(spot.member().id());
            selectionChanged.run();
        });
    }

    private void drag(MouseEvent mouse) {
        if (held != null && !mouse.isStillSincePress()) {
            pointer = new Point(mouse.getX(), mouse.getY());
            redraw();
        }
    }

    private void release(MouseEvent mouse) {
        if (held != null && pointer != null) {
            Chart chart = chart();
            chart.spot(held)
                    .ifPresent(spot -> moveTo(
                            spot,
                            chart.landing(spot, mouse.getX(), mouse.getY()).position()));
        }
        held = null;
        pointer = null;
        redraw();
    }

    private void key(KeyEvent key) {
        int places = key.getCode() == KeyCode.LEFT ? -1 : key.getCode() == KeyCode.RIGHT ? 1 : 0;
        if (places == 0) {
            return;
        }
        key.consume();
        if (key.isShiftDown()) {
            model.selected()
                    .flatMap(member -> chart().spot(member.id()))
                    .ifPresent(spot -> moveTo(spot, Math.max(1, spot.position() + places)));
        } else {
            model.selectNext(places);
            selectionChanged.run();
        }
    }

    private void moveTo(Spot spot, int position) {
        if (move != null && position != spot.position()) {
            move.accept(spot.member().id(), position);
        }
    }
}
