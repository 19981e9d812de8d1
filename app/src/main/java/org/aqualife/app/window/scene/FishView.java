package org.aqualife.app.window.scene;

import java.awt.Rectangle;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.aqualife.app.window.shell.DisplayNames;
import org.aqualife.app.window.shell.SharedPixelImage;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.imaging.fish.Figure;
import org.aqualife.imaging.paint.Paints;
import org.aqualife.imaging.paint.Raster;

/** Shows one fish and its shadow. The fish's node has the fish's id. */
final class FishView {
    private static final Image SHADOW = paintShadow();

    private final Figure figure;
    private final SharedPixelImage shared;
    private final ImageView body;
    private final ImageView shadow = new ImageView(SHADOW);
    /** From the middle of the fish to the corner of its picture, as last posed. */
    private double cornerX;

    private double cornerY;

    FishView(Fish fish, Figure figure) {
        this.figure = figure;
        shared = new SharedPixelImage(figure.frame());
        body = new ImageView(shared.image());
        body.setId("fish-" + fish.id());
        body.setAccessibleText(DisplayNames.tidy(fish.name()));
        // Further back than any fish.
        shadow.setViewOrder(2);
    }

    ImageView body() {
        return body;
    }

    double maxLength() {
        return figure.maxLength();
    }

    ImageView shadow() {
        return shadow;
    }

    /** How far a point is from the nearest pixel of the fish, in pixels; infinite if that is beyond {@code reach}. */
    double distanceTo(double x, double y, int reach) {
        Rectangle2D drawn = body.getViewport();
        Raster frame = figure.frame();
        int column = (int) (x - body.getX());
        int row = (int) (y - body.getY());
        double nearest = Double.POSITIVE_INFINITY;
        for (int down = Math.max(0, row - reach); down < Math.min(drawn.getHeight(), row + reach + 1); down++) {
            for (int across = Math.max(0, column - reach);
                    across < Math.min(drawn.getWidth(), column + reach + 1);
                    across++) {
                if (frame.pixels()[down * frame.width() + across] != 0) {
                    nearest = Math.min(nearest, Math.hypot(across - column, down - row));
                }
            }
        }
        return nearest <= reach ? nearest : Double.POSITIVE_INFINITY;
    }

    /** Draws the fish's picture anew, which is the costly part. */
    void pose(Figure.Placing at) {
        Rectangle area = figure.draw(at);
        Rectangle2D drawn = new Rectangle2D(0, 0, area.width, area.height);
        shared.refresh(drawn);
        body.setViewport(drawn);
        body.setViewOrder(at.pose().depth());
        cornerX = area.x - at.x();
        cornerY = area.y - at.y();
    }

    /** An image on whole pixels is by far the cheapest to draw; posing takes care of the fractions. */
    void move(Figure.Placing at, double opacity) {
        body.setX(Math.rint(at.x() + cornerX));
        body.setY(Math.rint(at.y() + cornerY));
        body.setOpacity(opacity);
    }

    /** Puts the shadow on the sand of a picture of this height. */
    void castShadow(Figure.Placing at, double opacity, int height) {
        Pose pose = at.pose();
        double width = at.length() * (0.5 + 0.6 * Math.abs(Math.cos(pose.heading())));
        shadow.setFitWidth(width);
        shadow.setFitHeight(0.17 * at.length());
        shadow.setX(at.x() - width / 2);
        shadow.setY((0.975 - 0.04 * pose.depth()) * height - 0.085 * at.length());
        shadow.setOpacity(opacity * pose.y() * pose.y());
    }

    private static Image paintShadow() {
        Raster raster = new Raster(64, 16);
        raster.paint(32, 8, 1, brush -> Paints.smudge(brush, Paints.of(0x06304e, 0.6), 0, 0, 32, 8));
        return new SharedPixelImage(raster).image();
    }
}
