package org.aqualife.app.window.studio;

import java.awt.AlphaComposite;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.Deque;
import org.aqualife.imaging.fish.Outline;
import org.aqualife.imaging.paint.Argb;
import org.aqualife.imaging.paint.Paints;
import org.aqualife.imaging.paint.Raster;
import org.aqualife.imaging.picture.Mask;

/** A drawing in the making. On a template, paint stays inside the fish and under its lines. Positions are in pixels. */
final class Sketch {
    static final int WIDTH = 800;
    static final int HEIGHT = 600;
    static final int MAX_UNDO = 30;

    /** How far, in any channel, a colour may be from the one clicked on and still be filled. */
    private static final int FILL_TOLERANCE = 40;

    private record Step(Template template, RunLengthImage paint) {}

    private final Deque<Step> history = new ArrayDeque<>();
    private Template template = Template.CLOWNFISH;
    private Outline page = template.outline(WIDTH, HEIGHT);
    private Raster paint = page.shape().copy();

    Template template() {
        return template;
    }

    Raster paint() {
        return paint;
    }

    Raster lines() {
        return page.lines();
    }

    /** The fish as it will swim. */
    Raster flattened() {
        Raster whole = paint.copy();
        whole.lay(page.lines(), new Rectangle(WIDTH, HEIGHT));
        return whole;
    }

    void startFrom(Template chosen) {
        remember();
        turnTo(chosen);
        paint = page.shape().copy();
    }

    void startFrom(Raster picture) {
        startFrom(Template.FREE);
        Raster fitted = picture.fitted(0.9 * WIDTH, 0.85 * HEIGHT);
        paint = fitted.crop(new Rectangle((fitted.width() - WIDTH) / 2, (fitted.height() - HEIGHT) / 2, WIDTH, HEIGHT));
    }

    /** Marks the state that the next {@link #undo} returns to. A stroke of many lines calls it once. */
    void remember() {
        if (history.size() == MAX_UNDO) {
            history.removeLast();
        }
        history.push(new Step(template, new RunLengthImage(paint)));
    }

    boolean canUndo() {
        return !history.isEmpty();
    }

    void undo() {
        Step step = history.poll();
        if (step != null) {
            turnTo(step.template);
            step.paint.restore(paint);
        }
    }

    void brush(Point2D from, Point2D to, double width, int rgb) {
        line(template == Template.FREE ? AlphaComposite.SrcOver : AlphaComposite.SrcAtop, from, to, width, rgb);
    }

    void erase(Point2D from, Point2D to, double width) {
        line(template == Template.FREE ? AlphaComposite.DstOut : AlphaComposite.SrcAtop, from, to, width, Paints.WHITE);
    }

    /** Colours the area of one colour round a point. False, and nothing changes, if that area is the open water. */
    boolean fill(Point2D point, int rgb) {
        int start = Math.max(0, Math.min(HEIGHT - 1, (int) point.getY())) * WIDTH
                + Math.max(0, Math.min(WIDTH - 1, (int) point.getX()));
        int[] pixels = paint.pixels();
        int[] lines = page.lines().pixels();
        Mask area = new Mask(WIDTH, HEIGHT, at -> lines[at] >>> 24 < 0xf0 && isLike(pixels[at], pixels[start]))
                .around(start);
        if (pixels[start] == 0 && (template != Template.FREE || area.outside().has(start))) {
            return false;
        }
        remember();
        Mask withRim = area.grown(1);
        for (int at = 0; at < pixels.length; at++) {
            if (withRim.has(at)) {
                int backed = template == Template.FREE && pixels[start] == 0
                        ? Argb.over(pixels[at], Argb.OPAQUE | rgb)
                        : pixels[at];
                pixels[at] = Argb.tint(backed, rgb, area.has(at) ? Argb.ALL : Argb.ALL / 2);
            }
        }
        return true;
    }

    void flip() {
        remember();
        paint = paint.mirrored();
    }

    private void line(AlphaComposite how, Point2D from, Point2D to, double width, int rgb) {
        paint.paint(0, 0, 1, brush -> {
            brush.setComposite(how);
            Paints.line(brush, Paints.of(rgb), width, new Line2D.Double(from, to));
        });
    }

    private void turnTo(Template chosen) {
        if (chosen != template) {
            template = chosen;
            page = chosen.outline(WIDTH, HEIGHT);
        }
    }

    private static boolean isLike(int one, int other) {
        for (int shift = 0; shift < Integer.SIZE; shift += 8) {
            if (Math.abs(((one >> shift) & 0xff) - ((other >> shift) & 0xff)) > FILL_TOLERANCE) {
                return false;
            }
        }
        return true;
    }
}
