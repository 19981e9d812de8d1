package org.aqualife.imaging.fish;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Rectangle2D;
import java.util.Random;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.imaging.paint.Curve;
import org.aqualife.imaging.paint.Paints;

/** The colours and patterns of each species. They are painted freely, and the caller keeps them to the body. */
final class Markings {
    private static final int BLACK = 0x1c1620;
    private static final Shape EVERYWHERE = new Rectangle2D.Double(0, -1, 1, 2);

    private final Graphics2D brush;
    private final Look look;
    private final Random random;

    private Markings(Graphics2D brush, Look look) {
        this.brush = brush;
        this.look = look;
        random = new Random(look.patternSeed());
    }

    static void paint(Graphics2D brush, Look look) {
        Markings markings = new Markings(brush, look);
        switch (look.species()) {
            case CLOWNFISH -> markings.clownfish();
            case ANGELFISH -> markings.angelfish();
            case TANG -> markings.tang();
            case BUTTERFLYFISH -> markings.butterflyfish();
            case PUFFERFISH -> markings.pufferfish();
            case VEILTAIL -> markings.veiltail();
            case TETRA -> markings.tetra();
            case REEF_SHARK -> markings.reefShark();
        }
    }

    static Fin.Style finStyle(Look look) {
        int body = look.bodyColour();
        int fin = look.finColour();
        Color accent = Paints.of(look.accentColour(), 0.9);
        Color gleam = Paints.of(Paints.paler(fin, 0.6), 0.55);
        return switch (look.species()) {
            case CLOWNFISH -> new Fin.Style(Paints.of(body), Paints.of(fin, 0.95), Paints.of(BLACK), 0.019, 0.55);
            case ANGELFISH -> new Fin.Style(Paints.of(body, 0.95), Paints.of(fin, 0.55), gleam, 0.007, 0.8);
            case TANG -> new Fin.Style(Paints.of(fin), Paints.of(fin, 0.92), accent, 0.014, 0.6);
            case BUTTERFLYFISH -> new Fin.Style(Paints.of(fin), Paints.of(fin, 0.9), gleam, 0.012, 0.7);
            case PUFFERFISH -> new Fin.Style(Paints.of(body), Paints.of(fin, 0.65), gleam, 0.007, 1);
            case VEILTAIL ->
                new Fin.Style(Paints.of(fin, 0.98), Paints.of(Paints.paler(fin, 0.25), 0.62), gleam, 0.005, 0.8);
            case TETRA -> new Fin.Style(Paints.of(body, 0.8), Paints.of(fin, 0.4), gleam, 0.008, 0.8);
            case REEF_SHARK ->
                new Fin.Style(Paints.of(fin), Paints.of(Paints.darker(fin, 0.2)), Paints.of(fin, 0), 0, 0);
        };
    }

    private void clownfish() {
        ground(Paints.darker(look.bodyColour(), 0.08), Paints.blend(look.bodyColour(), 0xffc24a, 0.45), 0.15);
        scales(0.04, 0.06);
        double bulge = random.nextDouble(0.02, 0.06);
        edgedBand(Curve.through(0.16, -0.2, 0.215, -0.07, 0.22, 0.05, 0.16, 0.2), random.nextDouble(0.028, 0.04));
        edgedBand(Curve.through(0.51, -0.24, 0.49, -0.1, 0.49 - bulge, 0, 0.49, 0.1, 0.5, 0.24), 0.044);
        edgedBand(Curve.through(0.79, -0.12, 0.77, 0, 0.79, 0.12), 0.021);
    }

    private void angelfish() {
        ground(Paints.blend(look.bodyColour(), 0xe0a030, 0.35), Paints.paler(look.bodyColour(), 0.4), 0.1);
        scales(0.035, 0.09);
        for (int i = 0; i < 4; i++) {
            double x = 0.125 + 0.18 * i + (i == 0 ? 0 : random.nextDouble(-0.02, 0.02));
            double width = (i % 3 == 0 ? 0.02 : 0.034) * random.nextDouble(0.8, 1.25);
            Curve bar = Curve.through(x + 0.09, -0.34, x + 0.015, -0.15, x, 0, x + 0.015, 0.15, x + 0.08, 0.34);
            Paints.fill(brush, Paints.of(look.accentColour(), 0.25), bar.ribbon(along -> width + 0.008));
            Paints.fill(brush, Paints.of(look.accentColour(), 0.9), bar.ribbon(along -> width * (1.1 - 0.4 * along)));
        }
    }

    private void tang() {
        ground(look.bodyColour(), Paints.blend(look.bodyColour(), 0x9fe4ff, 0.4), 0.17);
        double dip = random.nextDouble(0, 0.04);
        Color dark = Paints.of(look.accentColour(), 0.95);
        Curve upper = Curve.through(0.1, -0.06, 0.22, -0.125, 0.4, -0.145, 0.6, -0.095, 0.8, -0.01);
        Curve lower = Curve.through(0.3, -0.13, 0.31, -0.05, 0.43, dip, 0.6, dip + 0.01, 0.8, 0.01);
        Paints.fill(brush, dark, upper.ribbon(along -> 0.014 + 0.022 * Math.sin(Math.PI * along)));
        Paints.fill(brush, dark, lower.ribbon(along -> 0.018 + 0.016 * Math.sin(Math.PI * along)));
        Paints.fill(
                brush,
                Paints.of(look.finColour()),
                Curve.through(".9,-.1 .67,0 .67,0 .9,.1").path());
        scales(0.03, 0.06);
    }

    private void butterflyfish() {
        Paints.fill(
                brush,
                Paints.fade(
                        0.3,
                        0.1,
                        Paints.of(Paints.paler(look.bodyColour(), 0.3)),
                        0.8,
                        -0.1,
                        Paints.of(look.finColour())),
                EVERYWHERE);
        double slant = random.nextDouble(0.04, 0.16);
        for (double x = 0.33; x < 0.8; x += 0.058) {
            Curve line = Curve.through(x + slant, -0.27, x, 0, x + slant / 2, 0.26);
            Paints.fill(
                    brush,
                    Paints.of(look.accentColour(), 0.38),
                    line.ribbon(along -> 0.007 * Math.sin(Math.PI * along)));
        }
        Curve mask = Curve.through(".29,-.28 .22,-.13 .195,0 .22,.2");
        Paints.fill(brush, Paints.of(0xfffdf5), mask.ribbon(along -> 0.068));
        Paints.fill(brush, Paints.of(look.accentColour()), mask.ribbon(along -> 0.04 - 0.014 * along));
        double spot = random.nextDouble(0.036, 0.052);
        Paints.dot(brush, Paints.of(0xf0fbff), 0.65, -0.11, spot + 0.013);
        Paints.dot(brush, Paints.of(BLACK), 0.65, -0.11, spot);
    }

    private void pufferfish() {
        Paints.fill(
                brush, Paints.fade(0, 0.02, Paints.of(look.bodyColour()), 0, 0.15, Paints.of(0xfff8e4)), EVERYWHERE);
        for (int row = 0; row < 9; row++) {
            for (double x = 0.06 + 0.04 * (row % 2); x < 0.82; x += 0.08) {
                double y = -0.25 + 0.062 * row + random.nextDouble(-0.014, 0.014);
                double radius = random.nextDouble(0.7, 1.25) * (row < 5 ? 0.021 - 0.002 * row : 0.005);
                Color colour = row < 5 ? Paints.of(look.accentColour(), 0.85) : Paints.of(0x8a7550, 0.35);
                Paints.dot(brush, colour, x + random.nextDouble(-0.016, 0.016), y, radius);
            }
        }
    }

    private void veiltail() {
        ground(look.bodyColour(), Paints.paler(look.bodyColour(), 0.45), 0.17);
        for (int i = 0; i < 4; i++) {
            double radius = random.nextDouble(0.06, 0.11);
            Paints.smudge(
                    brush,
                    Paints.of(look.accentColour()),
                    0.08 + 0.12 * i,
                    random.nextDouble(-0.17, 0.08),
                    radius * 1.2,
                    radius);
        }
        scales(0.036, 0.2);
        Paints.fill(
                brush,
                Paints.fade(0.44, 0, Paints.of(look.finColour(), 0), 0.54, 0, Paints.of(look.finColour())),
                EVERYWHERE);
    }

    private void tetra() {
        Paints.fill(brush, Paints.fade(0, -0.1, Paints.of(0x45607a), 0, 0.06, Paints.of(0xe6f0f2)), EVERYWHERE);
        double start = random.nextDouble(0.12, 0.3);
        Curve flank = Curve.through(start, 0.07, 0.5, 0.06, 0.86, 0.015);
        Paints.fill(
                brush,
                Paints.fade(start, 0, Paints.of(look.bodyColour(), 0), start + 0.12, 0, Paints.of(look.bodyColour())),
                flank.ribbon(along -> 0.07));
        Curve neon = Curve.through(".05,-.02 .25,-.035 .5,-.03 .74,-.02");
        Paints.fill(
                brush, Paints.of(0x1668ff, 0.55), neon.ribbon(along -> 0.046 * Math.sqrt(Math.sin(Math.PI * along))));
        Paints.fill(
                brush,
                Paints.of(look.accentColour()),
                neon.ribbon(along -> 0.027 * Math.sqrt(Math.sin(Math.PI * along))));
    }

    private void reefShark() {
        Paints.fill(
                brush, Paints.fade(0, 0.008, Paints.of(look.bodyColour()), 0, 0.036, Paints.of(0xf4f6f4)), EVERYWHERE);
        Paints.fill(
                brush,
                Paints.fade(0.7, 0, Paints.of(look.finColour(), 0), 0.82, 0, Paints.of(look.finColour())),
                EVERYWHERE);
        for (double x = 0.17; x < 0.235; x += 0.015) {
            Paints.line(
                    brush,
                    Paints.of(BLACK, 0.35),
                    0.003,
                    Curve.through(x, -0.022, x - 0.003, 0.002, x + 0.004, 0.028).path());
        }
        Paints.line(
                brush,
                Paints.of(BLACK, 0.55),
                0.004,
                Curve.through(".055,.036 .09,.034 .125,.04").path());
    }

    private void ground(int back, int belly, double bellyY) {
        Paints.fill(brush, Paints.fade(0, -bellyY, Paints.of(back), 0, bellyY, Paints.of(belly)), EVERYWHERE);
    }

    private void edgedBand(Curve middle, double halfWidth) {
        Paints.fill(brush, Paints.of(BLACK), middle.ribbon(along -> halfWidth + 0.012));
        Paints.fill(brush, Paints.of(look.accentColour()), middle.ribbon(along -> halfWidth));
    }

    private void scales(double size, double strength) {
        Color edge = Paints.of(Paints.darker(look.bodyColour(), 0.6), strength);
        for (int column = 0; column * size < 0.75; column++) {
            for (double y = -0.28 + size / 2 * (column % 2); y < 0.28; y += size) {
                Shape arc = new Arc2D.Double(0.15 + 0.75 * column * size, y, size, size, -75, 150, Arc2D.OPEN);
                Paints.line(brush, edge, 0.004, arc);
            }
        }
    }
}
