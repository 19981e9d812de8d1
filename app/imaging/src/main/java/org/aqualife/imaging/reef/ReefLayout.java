package org.aqualife.imaging.reef;

import java.util.Random;
import org.aqualife.imaging.reef.PropPlacer.Spot;

/**
 * Decides what stands where: one of a few compositions, varied and perhaps mirrored. The edges, where fish cross, stay
 * open. The layout depends on the seed and not on the size of the picture.
 */
final class ReefLayout {
    private final PropPlacer placer;
    private final Random random;
    private final int flip;

    private ReefLayout(PropPlacer placer, long seed) {
        this.placer = placer;
        random = new Random(seed);
        flip = random.nextBoolean() ? 1 : -1;
    }

    static void plant(PropPlacer placer, long seed) {
        ReefLayout layout = new ReefLayout(placer, seed);
        switch (layout.random.nextInt(4)) {
            case 0 -> layout.valley();
            case 1 -> layout.island();
            case 2 -> layout.forest();
            default -> layout.slope();
        }
        layout.foreground();
    }

    private void valley() {
        outcrop(spot(0.06, 0.785, 0.15));
        reef(spot(0.29, 0.845, 0.21), flip);
        reef(spot(-0.26, 0.875, 0.29), -flip);
    }

    private void island() {
        outcrop(spot(-0.33, 0.785, 0.17));
        grove(spot(0.36, 0.8, 0.5));
        pinnacle(spot(0.14, 0.84, 0.27), flip);
        reef(spot(-0.05, 0.88, 0.26), -flip);
        bed(spot(-0.33, 0.9, 0.16));
    }

    private void forest() {
        grove(spot(-0.02, 0.78, 0.46));
        outcrop(spot(0.13, 0.79, 0.13));
        grove(spot(-0.3, 0.85, 0.8));
        reef(spot(0.29, 0.87, 0.25), flip);
        bed(spot(-0.23, 0.895, 0.22));
    }

    private void slope() {
        outcrop(spot(0.33, 0.785, 0.18));
        placer.kelp(spot(-0.38, 0.83, 0.7));
        pinnacle(spot(-0.29, 0.85, 0.33), -flip);
        reef(spot(-0.1, 0.88, 0.2), -flip);
        bed(spot(0.23, 0.885, 0.2));
    }

    private void foreground() {
        placer.starfish(spot(random.nextBoolean() ? 0.17 : -0.17, 0.96, 0.06));
        placer.moveToFront();
        placer.grass(spot(0.41, 1.02, 0.3));
        placer.grass(spot(-0.43, 1.02, 0.22));
    }

    /** A heap of rocks with corals all over it, and kelp on its {@code outward} side. */
    private void reef(Spot at, int outward) {
        double tall = random.nextDouble(0.8, 1.1);
        if (random.nextDouble() < 0.75) {
            placer.kelp(at.at(outward * random.nextDouble(0.35, 0.6), -0.1, random.nextDouble(2, 2.6)));
        }
        placer.grass(at.at(-0.62 * outward, -0.08, random.nextDouble(0.8, 1.3)));
        placer.coral(at.at(-0.08 * outward, -0.66 * tall, 0.8));
        placer.rock(at.at(0.08 * outward, -0.04, 1), 1.45, tall);
        crownedRock(at.at(0.6 * outward, 0.04, random.nextDouble(0.45, 0.62)));
        crownedRock(at.at(-0.52 * outward, 0.06, random.nextDouble(0.42, 0.6)));
        placer.anemone(at.at(random.nextDouble(-0.1, 0.15) * outward, 0.1, 0.5));
        placer.brainCoral(at.at(-outward * random.nextDouble(0.85, 1.05), 0.13, 0.22));
        placer.rock(at.at(0.36 * outward, 0.15, 0.22), 1.7, 0.85);
    }

    private void pinnacle(Spot at, int outward) {
        placer.coral(at.at(0.1 * outward, -1.08, 0.6));
        placer.rock(at.at(0.1 * outward, -0.04, 1), 1.05, 1.45);
        placer.coral(at.at(-0.32 * outward, -0.5, 0.52));
        placer.rock(at.at(-0.25 * outward, 0.02, 0.8), 1.25, 0.95);
        crownedRock(at.at(0.42 * outward, 0.08, 0.45));
    }

    private void outcrop(Spot at) {
        placer.kelp(at.at(0.4 * flip, -0.08, random.nextDouble(1.6, 2.6)));
        crownedRock(at.at(0, 0, 0.95));
        placer.rock(at.at(-0.7 * flip, 0.04, 0.55), 1.6, 0.7);
    }

    private void grove(Spot at) {
        for (int i = -1; i <= 1; i++) {
            placer.kelp(at.at(0.13 * i, -0.01, random.nextDouble(0.65, 1)));
        }
        placer.rock(at.at(-0.1, 0.005, 0.14), 1.9, 0.7);
        placer.rock(at.at(0.09, 0.012, 0.13), 1.9, 0.8);
    }

    /** A low patch on the open sand. */
    private void bed(Spot at) {
        placer.grass(at.at(0.4, -0.06, 1.1));
        crownedRock(at.at(0, 0, 0.6));
        placer.anemone(at.at(-0.55, 0.06, 0.6));
        placer.brainCoral(at.at(0.5, 0.08, 0.26));
    }

    private void crownedRock(Spot at) {
        placer.coral(at.at(0, -0.5, 1.05));
        placer.rock(at, 1.7, 0.8);
    }

    /** A spot near the given one. {@code across} is from the middle, and the higher up the sand, the hazier. */
    private Spot spot(double across, double y, double size) {
        double haze = Math.min(0.66, 0.05 + 5500 * Math.pow(Math.max(0, 0.89 - y), 4) + 2 * Math.max(0, 0.88 - y));
        return placer.spot(
                0.5 + flip * across + random.nextDouble(-0.03, 0.03), y, size * random.nextDouble(0.9, 1.1), haze);
    }
}
