package org.aqualife.imaging.fish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.fish.Species;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.imaging.paint.Paints;
import org.aqualife.imaging.paint.Raster;
import org.aqualife.overlay.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FigureTest {
    private static final int LENGTH = 120;

    private final Random random = new Random(1);

    private static Raster draw(Figure figure, double heading, double beat) {
        Pose pose = new Pose(0, 0, 0, (float) heading, 0, 0.03f, (float) beat);
        Rectangle area = figure.draw(new Figure.Placing(pose, 0, 0, LENGTH, 0, 0x0b6bb2));
        return figure.frame().crop(new Rectangle(area.getSize()));
    }

    private static int paintedWidth(Raster picture) {
        return picture.paintedArea(0, picture.width()).width;
    }

    @ParameterizedTest
    @EnumSource
    void aFishIsFullLengthFromTheSideAndStillHasABodyHeadOn(Species species) {
        Figure figure = new Figure(Look.random(species, random), LENGTH);

        assertThat(paintedWidth(draw(figure, 0, 0))).isCloseTo(LENGTH, within(LENGTH / 8));
        Raster headOn = draw(figure, -Math.PI / 2, 0);
        assertThat(paintedWidth(headOn)).isBetween(LENGTH / 10, 3 * LENGTH / 4);
        assertThat(Arrays.stream(headOn.pixels()).filter(pixel -> pixel >>> 24 >= 0xf8))
                .hasSizeGreaterThan(LENGTH * LENGTH / 100);
    }

    @ParameterizedTest
    @EnumSource
    void theTailBeats(Species species) {
        Figure figure = new Figure(Look.random(species, random), LENGTH);

        assertThat(paintedWidth(draw(figure, 0, 0.15))).isNotEqualTo(paintedWidth(draw(figure, 0, 0.4)));
    }

    @Test
    void anyLookCanBeDrawnInAnyPoseAtAnySize() {
        for (int i = 0; i < 90; i++) {
            byte[] bytes = new byte[18];
            random.nextBytes(bytes);
            bytes[1] = (byte) (i % 9);
            double length = i < 9 ? 0.1 : random.nextDouble(4, 160);
            Figure figure = new Figure(Look.decode(Bytes.of(bytes)), length);
            for (int j = 0; j < 40; j++) {
                Pose pose = new Pose(
                        0,
                        0,
                        random.nextFloat(),
                        random.nextFloat(-4, 4),
                        random.nextFloat(-1, 1),
                        1,
                        random.nextFloat());
                Rectangle area = figure.draw(new Figure.Placing(
                        pose,
                        random.nextDouble(-99, 99),
                        random.nextDouble(-99, 99),
                        length,
                        random.nextDouble(-1.3, 1.3),
                        0xffffff));

                // A picture as large as the frame would have been cut off.
                assertThat(area.width).isBetween(1, figure.frame().width() - 1);
                assertThat(area.height).isBetween(1, figure.frame().height() - 1);
            }
        }
    }

    @Test
    void aPictureBeatsItsTailAndTurnsThroughAHeadOnViewToFaceTheOtherWay() {
        int red = 0xff0000;
        Raster picture = new Raster(300, 150);
        picture.paint(0, 0, 1, brush -> {
            Paints.fill(brush, Paints.of(0x0000ff), Paints.oval(150, 75, 150, 75));
            Paints.dot(brush, Paints.of(red), 50, 75, 45);
        });
        Figure figure = new Figure(Look.random(Species.TANG, random), Optional.of(picture), LENGTH);

        assertThat(redAt(draw(figure, Math.PI, 0), 0.17)).isGreaterThan(200);
        assertThat(redAt(draw(figure, 0, 0), 0.17)).isLessThan(20);
        assertThat(redAt(draw(figure, 0, 0), 0.83)).isGreaterThan(200);
        assertThat(paintedWidth(draw(figure, -Math.PI / 2, 0))).isBetween(LENGTH / 10, LENGTH / 2);
        assertThat(draw(figure, 0, 0).pixels())
                .isNotEqualTo(draw(figure, 0, 0.25).pixels());
    }

    @ParameterizedTest
    @CsvSource({"1,1", "1,512", "512,1", "512,512"})
    void aPictureOfAnyShapeShows(int width, int height) {
        Raster picture = new Raster(width, height);
        Arrays.fill(picture.pixels(), 0xffff0000);
        Figure figure = new Figure(Look.random(Species.TANG, random), Optional.of(picture), LENGTH);

        assertThat(paintedWidth(draw(figure, 0, 0))).isBetween(1, LENGTH + 10);
    }

    private static int redAt(Raster fish, double across) {
        return (fish.pixels()[fish.height() / 2 * fish.width() + (int) (across * fish.width())] >> 16) & 0xff;
    }
}
