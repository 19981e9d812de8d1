package org.aqualife.imaging.fish;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.imaging.paint.Curve;
import org.aqualife.imaging.paint.Paints;
import org.aqualife.imaging.paint.Raster;

/**
 * A species as a page of a colouring book, nose to the left.
 *
 * @param shape white where there is fish
 * @param lines the outlines and the eye, which go over the colours
 */
public record Outline(Raster shape, Raster lines) {
    private static final Color LINE = Paints.of(0x1d2440);
    private static final double LINE_WIDTH = 0.009;

    /** As large as fits on a page of this size. */
    public static Outline of(Species species, int width, int height) {
        Anatomy anatomy = Anatomy.of(species);
        List<Shape> parts = new ArrayList<>();
        anatomy.fins().forEach(fin -> parts.add(fin.edge().path()));
        parts.add(anatomy.body());
        parts.add(anatomy.pectoral().edge().path());
        Rectangle2D extent = anatomy.body().getBounds2D();
        parts.forEach(part -> extent.add(part.getBounds2D()));

        Raster shape =
                page(width, height, extent, brush -> parts.forEach(part -> Paints.fill(brush, Color.WHITE, part)));
        Raster lines = page(width, height, extent, brush -> {
            for (Shape part : parts) {
                brush.setComposite(AlphaComposite.Clear);
                brush.fill(part);
                brush.setComposite(AlphaComposite.SrcOver);
                Paints.line(brush, LINE, LINE_WIDTH, part);
            }
            paintFace(brush, anatomy);
        });
        return new Outline(shape, lines);
    }

    private static void paintFace(Graphics2D brush, Anatomy anatomy) {
        Anatomy.Eye eye = anatomy.eye();
        double radius = Math.max(0.017, 1.1 * eye.radius());
        Paints.dot(brush, LINE, eye.x(), eye.y(), radius + 0.7 * LINE_WIDTH);
        Paints.dot(brush, Color.WHITE, eye.x(), eye.y(), radius);
        Paints.dot(brush, LINE, eye.x() - 0.12 * radius, eye.y(), 0.66 * radius);
        Paints.dot(brush, Color.WHITE, eye.x() - 0.34 * radius, eye.y() - 0.28 * radius, 0.2 * radius);
        double lips = anatomy.back().y(0);
        Curve smile = Curve.through(0.004, lips + 0.008, 0.032, lips + 0.018, 0.062, lips + 0.008);
        Paints.line(brush, LINE, 0.8 * LINE_WIDTH, smile.path());
    }

    private static Raster page(int width, int height, Rectangle2D extent, Consumer<Graphics2D> painter) {
        double scale = 0.9 * Math.min(width / extent.getWidth(), height / extent.getHeight());
        Raster page = new Raster(width, height);
        page.paint(
                width / 2.0 - scale * extent.getCenterX(), height / 2.0 - scale * extent.getCenterY(), scale, painter);
        return page;
    }
}
