package org.aqualife.imaging.fish;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.function.Consumer;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.imaging.paint.Argb;
import org.aqualife.imaging.paint.Curve;
import org.aqualife.imaging.paint.Noise;
import org.aqualife.imaging.paint.Paints;
import org.aqualife.imaging.paint.Raster;

/** Paints a look from the side, lit from above, with the nose on the left. */
final class SkinPainter {
    /** How far the picture reaches above and below the line from nose to tail. */
    static final double REACH = 0.8;

    private final Look look;
    private final Anatomy anatomy;
    private final int length;

    /** For a skin that is {@code length} pixels from nose to tail. */
    SkinPainter(Look look, Anatomy anatomy, int length) {
        this.look = look;
        this.anatomy = anatomy;
        this.length = length;
    }

    /** The body and the fins that lie in its plane. */
    Raster flank() {
        Raster body = blank();
        paint(body, look.girth(), brush -> {
            Paints.fill(brush, Paints.of(look.bodyColour()), anatomy.body());
            brush.setComposite(AlphaComposite.SrcAtop);
            Markings.paint(brush, look);
            paintGillAndMouth(brush);
        });
        shade(body);
        paint(body, look.girth(), this::paintEye);

        Raster whole = blank();
        // The fins' roots lie deep enough in the body to stay hidden at any fin size.
        paint(whole, look.girth() * (1 + 0.6 * (look.finSize() - 1)), this::paintFins);
        whole.lay(body, new Rectangle(body.width(), body.height()));
        return whole;
    }

    Raster pectoral() {
        Raster fin = blank();
        paint(fin, look.girth(), brush -> anatomy.pectoral().paint(brush, Markings.finStyle(look)));
        return fin;
    }

    private void paintFins(Graphics2D brush) {
        anatomy.fins().forEach(fin -> fin.paint(brush, Markings.finStyle(look)));
        brush.setComposite(AlphaComposite.SrcAtop);
        if (look.species() == Species.REEF_SHARK) {
            Paints.smudge(brush, Paints.of(look.accentColour()), 0.45, -0.21, 0.1, 0.07);
            Paints.smudge(brush, Paints.of(look.accentColour()), 1, -0.17, 0.1, 0.08);
            Paints.smudge(brush, Paints.of(look.accentColour()), 0.93, 0.11, 0.07, 0.06);
        } else if (look.species() == Species.ANGELFISH) {
            for (int sign = -1; sign <= 1; sign += 2) {
                Curve bar = Curve.through(0.5, 0.18 * sign, 0.58, 0.37 * sign, 0.76, 0.57 * sign);
                Paints.fill(brush, Paints.of(look.accentColour(), 0.85), bar.ribbon(along -> 0.036 - 0.02 * along));
            }
        }
    }

    private void paintGillAndMouth(Graphics2D brush) {
        if (look.species() == Species.REEF_SHARK) {
            return;
        }
        double gill = anatomy.pectoral().edge().x(0) - 0.02;
        double top = 0.4 * anatomy.back().yAtX(gill);
        double bottom = 0.8 * anatomy.belly().yAtX(gill);
        Curve cover = Curve.through(gill - 0.025, top, gill, (top + bottom) / 2, gill - 0.05, bottom);
        Paints.fill(brush, Paints.of(0x201830, 0.22), cover.ribbon(along -> 0.005 * Math.sin(Math.PI * along)));
        double lips = anatomy.back().y(0);
        Curve mouth = Curve.through(0, lips + 0.003, 0.025, lips + 0.011, 0.048, lips + 0.006);
        Paints.line(brush, Paints.of(0x301420, 0.55), 0.007, mouth.path());
    }

    private void paintEye(Graphics2D brush) {
        double x = anatomy.eye().x();
        double y = anatomy.eye().y();
        double radius = anatomy.eye().radius();
        Paints.smudge(brush, Paints.of(0x10142a, 0.5), x, y, 1.35 * radius, 1.35 * radius);
        Paints.dot(brush, Paints.of(Paints.paler(look.finColour(), 0.65)), x, y, radius);
        Paints.dot(brush, Paints.of(0x0a0d18), x - 0.08 * radius, y, 0.7 * radius);
        Paints.dot(brush, Paints.of(Paints.WHITE, 0.95), x - 0.3 * radius, y - 0.32 * radius, 0.22 * radius);
    }

    /** Lights the body as if each cross-section were an ellipse: bright back, wet gleam, blue shade underneath. */
    private void shade(Raster body) {
        int[] pixels = body.pixels();
        for (int column = 0; column < length; column++) {
            double x = (column + 0.5) / length;
            double top = anatomy.back().yAtX(x) * look.girth();
            double bottom = anatomy.belly().yAtX(x) * look.girth();
            // Towards the tail the body flattens into the fin, and so does the light on it.
            double roundness = Noise.ramp(anatomy.bodyEnd() + 0.03, anatomy.bodyEnd() - 0.2, x);
            double gloss = 0.34 * Noise.ramp(0, 0.14, x) * Noise.ramp(0.95 * anatomy.bodyEnd(), 0.2, x);
            for (int row = 0, at = column; row < body.height(); row++, at += body.width()) {
                if (pixels[at] != 0) {
                    double y = (row + 0.5) / length - REACH;
                    double down = Math.max(-1, Math.min(1, (2 * y - top - bottom) / Math.max(1e-3, bottom - top)));
                    double facing = Math.sqrt(1 - down * down);
                    double dark = roundness * (0.26 - 0.3 * facing + 0.18 * down);
                    int lit = Argb.light(pixels[at], 1 - dark, 1 - 0.85 * dark, 1 - 0.45 * dark);
                    double gleam = gloss * Noise.ramp(0.42, 0, Math.abs(down + 0.55));
                    pixels[at] = Argb.tint(lit, 0xf4ffff, Argb.share(gleam));
                }
            }
        }
    }

    private Raster blank() {
        return new Raster(length, (int) Math.ceil(2 * REACH * length));
    }

    private void paint(Raster raster, double stretch, Consumer<Graphics2D> painter) {
        raster.paint(0, REACH * length, length, brush -> {
            brush.scale(1, stretch);
            painter.accept(brush);
        });
    }
}
