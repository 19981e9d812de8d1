package org.aqualife.app.window.ring;

import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.paint.Color;
import org.aqualife.app.window.ring.Chart.Point;
import org.aqualife.app.window.shell.TextBundle;

/** Says what the chart's marks mean. */
final class Legend extends FlowPane {
    private static final TextBundle TEXTS = new TextBundle(Legend.class);
    private static final int SIDE = 20;
    private static final Point MIDDLE = new Point(10, 10);
    private static final Point WEST = new Point(1, 10);
    private static final Point EAST = new Point(19, 10);

    Legend() {
        getStyleClass().add("legend");
        Color colour = Symbols.ofChain(0);
        add("thisTank", g -> {
            Symbols.tank(g, MIDDLE, 5, colour, false, false);
            Symbols.halo(g, MIDDLE, 8, Symbols.INK);
        });
        add("subnet", g -> {
            Symbols.line(g, new Point(3, 10), new Point(6, 10), colour, 6);
            Symbols.line(g, new Point(14, 10), new Point(17, 10), Symbols.ofChain(1), 6);
        });
        add("edgePeer", g -> Symbols.tank(g, MIDDLE, 6, colour, true, false));
        add("onBranch", g -> {
            Symbols.line(g, new Point(1, 17), new Point(19, 17), Symbols.MUTED, 1.5);
            Symbols.line(g, new Point(6, 6), new Point(15, 17), colour, 2);
            Symbols.tank(g, new Point(6, 6), 4.5, colour, false, false);
        });
        add("secondary", g -> Symbols.secondary(g, WEST, MIDDLE, EAST));
        add("fishBar", g -> {
            Symbols.line(g, new Point(6, 16), new Point(6, 4), colour.darker(), 3);
            Symbols.line(g, new Point(13, 16), new Point(13, 10), colour.darker(), 3);
        });
        add("unheard", g -> Symbols.tank(g, MIDDLE, 5.5, colour, false, true));
        add("gap", g -> Symbols.gap(g, MIDDLE, 4));
    }

    private void add(String key, Consumer<GraphicsContext> mark) {
        Canvas canvas = new Canvas(SIDE, SIDE);
        mark.accept(canvas.getGraphicsContext2D());
        getChildren().add(new Label(TEXTS.get(key), canvas));
    }
}
