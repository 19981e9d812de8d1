package org.aqualife.imaging.picture;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aqualife.imaging.paint.Argb;
import org.aqualife.imaging.paint.Raster;
import org.aqualife.imaging.picture.Mask.Patch;

/** Cuts a drawing out of a photo as scissors would: round the outside, so that white areas within it stay. */
final class Cutout {
    /** Half the widest gap in an outline that still keeps the background out. */
    private static final int GAP_RADIUS = 7;

    private static final int MIN_DRAWING_PIXELS = 900;
    /** Whatever lies along more of the photo's border than this is the table. */
    private static final double MAX_BORDER_SHARE = 0.2;
    /** A patch that fills this much of a rectangle is taken for the sheet. An oval fills 0.79. */
    private static final double SHEET_FULLNESS = 0.88;

    private final Raster photo;
    private final Mask bare;

    private Cutout(Raster photo) {
        this.photo = photo;
        Mask marks = MarkDetector.in(photo);
        List<Patch> strokes =
                marks.patches().stream().filter(patch -> patch.area() > 5).toList();
        bare = marks.only(strokes).grown(GAP_RADIUS).inverse();
    }

    /** Empty if there is no drawing to be found. A picture that has transparent parts is cut out already. */
    static Optional<Raster> of(Raster photo) {
        long clear = Arrays.stream(photo.pixels()).filter(pixel -> pixel == 0).count();
        if (clear > photo.pixels().length / 100) {
            return clear == photo.pixels().length ? Optional.empty() : Optional.of(photo.trimmed());
        }
        return new Cutout(photo).cut();
    }

    private Optional<Raster> cut() {
        List<Patch> areas = bare.patches();
        List<Patch> outer = areas.stream().filter(area -> area.onBorder() > 0).toList();
        List<Patch> drawing = drawingOn(outer);
        if (drawing.isEmpty() || isSheet(drawing.get(0))) {
            // A table may be showing all round the sheet, which is then the widest bare area further in.
            List<Patch> sheet = areas.stream()
                    .filter(area -> area.onBorder() == 0 && area.area() > photo.pixels().length / 20)
                    .max(Comparator.comparingInt(area -> area.bounds().width * area.bounds().height))
                    .stream()
                    .toList();
            if (!sheet.isEmpty()) {
                return lift(drawingOn(sheet), sheet);
            }
        }
        return lift(drawing, outer);
    }

    /** The main shape that this paper surrounds, and then the loose parts close to it. A signature is left behind. */
    private List<Patch> drawingOn(List<Patch> paper) {
        double border = 2.0 * (photo.width() + photo.height());
        List<Patch> shapes = new ArrayList<>(bare.only(paper).inverse().patches());
        shapes.removeIf(shape -> shape.onBorder() > MAX_BORDER_SHARE * border);
        shapes.sort(Comparator.comparingInt(shape -> -shape.area() / (shape.onBorder() > 0 ? 6 : 1)));
        if (shapes.isEmpty() || shapes.get(0).area() < MIN_DRAWING_PIXELS) {
            return List.of();
        }
        Rectangle near = new Rectangle(shapes.get(0).bounds());
        near.grow(GAP_RADIUS, GAP_RADIUS);
        shapes.subList(1, shapes.size()).removeIf(shape -> shape.onBorder() > 0 || !near.intersects(shape.bounds()));
        return shapes;
    }

    private boolean isSheet(Patch shape) {
        for (int degrees = 0; degrees < 90 && shape.area() > photo.pixels().length / 5; degrees += 3) {
            double angle = Math.toRadians(degrees);
            if (shape.area() > SHEET_FULLNESS * extent(shape, angle) * extent(shape, angle + Math.PI / 2)) {
                return true;
            }
        }
        return false;
    }

    private double extent(Patch shape, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double least = Double.MAX_VALUE;
        double most = -Double.MAX_VALUE;
        for (int i = 0; i < shape.area(); i += 7) {
            int x = shape.pixels()[i] % photo.width();
            int y = shape.pixels()[i] / photo.width();
            least = Math.min(least, x * cos + y * sin);
            most = Math.max(most, x * cos + y * sin);
        }
        return most - least;
    }

    private Optional<Raster> lift(List<Patch> drawing, List<Patch> paper) {
        Mask kept = bare.only(drawing).inverse().grown(GAP_RADIUS).inverse();
        Lighting lighting = new Lighting(photo, bare.only(paper));
        Raster cutout = new Raster(photo.width(), photo.height());
        for (int at = 0; at < cutout.pixels().length; at++) {
            if (kept.has(at)) {
                cutout.pixels()[at] = Argb.fade(lighting.corrected(at), cover(kept, at));
            }
        }
        return cutout.paintedArea(0, cutout.width()).isEmpty() ? Optional.empty() : Optional.of(cutout.trimmed());
    }

    /** Softens the rim, whose pixels are part paper. */
    private int cover(Mask kept, int at) {
        int neighbours = 0;
        for (int dy = -1; dy <= 1; dy++) {
            for (int dx = -1; dx <= 1; dx++) {
                int other = at + dy * photo.width() + dx;
                neighbours += other >= 0 && other < photo.pixels().length && kept.has(other) ? 1 : 0;
            }
        }
        return Argb.share((neighbours - 2) / 7.0);
    }
}
