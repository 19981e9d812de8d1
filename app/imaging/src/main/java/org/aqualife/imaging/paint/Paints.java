package org.aqualife.imaging.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RadialGradientPaint;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;

/** Short ways to put colour on a picture. Colours are 0xRRGGBB. */
public final class Paints {
    public static final int WHITE = 0xffffff;

    private Paints() {}

    public static Color of(int rgb) {
        return new Color(rgb);
    }

    public static Color of(int rgb, double opacity) {
        return new Color((rgb & ~Argb.OPAQUE) | (Math.min(0xff, Argb.share(opacity)) << 24), true);
    }

    public static int blend(int from, int to, double share) {
        return Argb.mix(from, to, Argb.share(share));
    }

    public static int paler(int rgb, double share) {
        return blend(rgb, 0xfffdf0, share);
    }

    /** Under water, shadows are blue. */
    public static int darker(int rgb, double share) {
        return blend(rgb, 0x0c1838, share);
    }

    public static Paint fade(double x1, double y1, Color from, double x2, double y2, Color to) {
        return new GradientPaint((float) x1, (float) y1, from, (float) x2, (float) y2, to);
    }

    public static void fill(Graphics2D brush, Paint paint, Shape shape) {
        brush.setPaint(paint);
        brush.fill(shape);
    }

    public static void line(Graphics2D brush, Paint paint, double width, Shape shape) {
        brush.setPaint(paint);
        brush.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        brush.draw(shape);
    }

    public static Shape oval(double x, double y, double radiusX, double radiusY) {
        return new Ellipse2D.Double(x - radiusX, y - radiusY, 2 * radiusX, 2 * radiusY);
    }

    public static void dot(Graphics2D brush, Paint paint, double x, double y, double radius) {
        fill(brush, paint, oval(x, y, radius, radius));
    }

    /** An oval patch that fades to nothing at its rim. */
    public static void smudge(Graphics2D brush, Color colour, double x, double y, double radiusX, double radiusY) {
        Graphics2D local = (Graphics2D) brush.create();
        local.translate(x, y);
        local.scale(radiusX, radiusY);
        double opacity = colour.getAlpha() / 255.0;
        Color[] stops = {
            colour, of(colour.getRGB(), 0.8 * opacity), of(colour.getRGB(), 0.2 * opacity), of(colour.getRGB(), 0)
        };
        dot(local, new RadialGradientPaint(0, 0, 1, new float[] {0, 0.4f, 0.78f, 1}, stops), 0, 0, 1);
        local.dispose();
    }
}
