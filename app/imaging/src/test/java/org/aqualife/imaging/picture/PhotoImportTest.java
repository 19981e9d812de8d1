package org.aqualife.imaging.picture;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.aqualife.imaging.paint.Raster;
import org.aqualife.imaging.picture.UnusablePictureException.Reason;
import org.aqualife.overlay.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhotoImportTest {
    @TempDir
    Path folder;

    @Test
    void aDrawingUnderUnevenLightAndAShadowIsCutOutWithItsWhiteBelly() throws Exception {
        assertIsTheFish(PhotoImport.cutOut(jpeg(Photos.badlyLit(Photos.sheet(1600, null)), 1)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0x6b4423, 0xb4b4b4})
    void theTableRoundTheSheetIsLeftBehind(int table) throws Exception {
        assertIsTheFish(PhotoImport.cutOut(jpeg(Photos.badlyLit(Photos.sheet(1000, new Color(table))), 1)));
    }

    @Test
    void aDrawingThatFillsTheWholePictureIsKeptWhole() throws Exception {
        assertIsTheFish(PhotoImport.cutOut(png(Photos.sheet(1000, null).getSubimage(178, 173, 624, 349))));
    }

    /** The corners are those of the upright picture in which the stored top left and top right belong. */
    @ParameterizedTest
    @CsvSource({"1,0,1", "2,1,0", "3,3,2", "4,2,3", "5,0,2", "6,1,3", "7,3,1", "8,2,0", "99,0,1"})
    void exifOrientationIsHonoured(int orientation, int redCorner, int blueCorner) throws Exception {
        BufferedImage stored = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = stored.createGraphics();
        pen.setColor(Color.RED);
        pen.fillRect(0, 0, 32, 16);
        pen.setColor(Color.BLUE);
        pen.fillRect(32, 0, 32, 16);

        Raster upright = PhotoImport.read(Files.readAllBytes(jpeg(stored, orientation)));

        assertThat(at(upright, redCorner % 2 == 0 ? 0.1 : 0.9, redCorner < 2 ? 0.1 : 0.9)
                        .getRed())
                .isGreaterThan(200);
        assertThat(at(upright, blueCorner % 2 == 0 ? 0.1 : 0.9, blueCorner < 2 ? 0.1 : 0.9)
                        .getBlue())
                .isGreaterThan(200);
    }

    @Test
    void aPictureWithTransparentPartsIsOnlyTrimmed() throws Exception {
        BufferedImage image = new BufferedImage(800, 600, BufferedImage.TYPE_INT_ARGB);
        image.createGraphics().fillRect(100, 100, 300, 200);

        Raster cutout = PhotoImport.cutOut(png(image));

        assertThat(cutout.pixels()).hasSize(300 * 200).containsOnly(0xffffffff);
    }

    @Test
    void aPhotoOf48MegapixelsIsCutOutInAHeapOf64Megabytes() throws Exception {
        Path photo = jpeg(Photos.sheet(8000, null), 1);
        Path result = folder.resolve("result");
        Process small = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Importer.class.getName(),
                        photo.toString(),
                        result.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
        try {
            assertThat(small.waitFor(120, SECONDS)).isTrue();
        } finally {
            small.destroyForcibly();
        }

        assertThat(folder.resolve("output")).isEmptyFile();
        assertIsTheFish(
                PictureFormat.decode(Bytes.of(Files.readAllBytes(result))).orElseThrow());
    }

    /** The file holds one pixel, so decoding it would end in another complaint. */
    @ParameterizedTest
    @CsvSource({"9000,9000", "2000000000,1", "65536,65536"})
    void tooManyPixelsAreRefusedFromTheHeaderAlone(int width, int height) throws Exception {
        Path file = png(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB));
        Files.write(
                file,
                ByteBuffer.wrap(Files.readAllBytes(file))
                        .putInt(16, width)
                        .putInt(20, height)
                        .array());

        assertRefused(file, Reason.TOO_MANY_PIXELS);
    }

    @Test
    void bytesThatCameFromNoFileAreCutOutAndBoundedToo() throws Exception {
        assertIsTheFish(PhotoImport.cutOut(Files.readAllBytes(jpeg(Photos.sheet(1000, null), 1))));
        assertThatExceptionOfType(UnusablePictureException.class)
                .isThrownBy(() -> PhotoImport.cutOut(new byte[PhotoImport.MAX_MEGABYTES * 1_000_000 + 1]))
                .extracting(UnusablePictureException::reason)
                .isEqualTo(Reason.TOO_MANY_BYTES);
    }

    @Test
    void tooManyBytesAreRefused() throws Exception {
        Path file = png(Photos.sheet(400, null));
        try (RandomAccessFile padded = new RandomAccessFile(file.toFile(), "rw")) {
            padded.setLength(PhotoImport.MAX_MEGABYTES * 1_000_000L + 1);
        }

        assertRefused(file, Reason.TOO_MANY_BYTES);
    }

    @Test
    void whatIsNoPngOrJpegIsRefusedWhateverItsName() throws Exception {
        Path gif = folder.resolve("gif.png");
        ImageIO.write(Photos.sheet(40, null), "gif", gif.toFile());

        assertRefused(gif, Reason.NOT_PNG_OR_JPEG);
        assertRefused(Files.createFile(folder.resolve("empty.jpg")), Reason.NOT_PNG_OR_JPEG);
        assertRefused(folder.resolve("missing.png"), Reason.CANNOT_OPEN);
        assertRefused(folder, Reason.CANNOT_OPEN);
    }

    @Test
    void halfAFileIsRefusedAsDamaged() throws Exception {
        for (Path file : new Path[] {png(Photos.sheet(400, null)), jpeg(Photos.sheet(400, null), 1)}) {
            byte[] whole = Files.readAllBytes(file);
            assertRefused(Files.write(file, Arrays.copyOf(whole, whole.length / 2)), Reason.DAMAGED);
        }
    }

    @Test
    void anEmptySheetIsRefused() throws Exception {
        BufferedImage empty = new BufferedImage(1200, 900, BufferedImage.TYPE_INT_RGB);
        empty.createGraphics().fillRect(0, 0, 1200, 900);

        assertRefused(jpeg(Photos.badlyLit(empty), 1), Reason.NO_DRAWING);
        assertRefused(png(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)), Reason.NO_DRAWING);
        assertRefused(png(new BufferedImage(9000, 1, BufferedImage.TYPE_INT_ARGB)), Reason.NO_DRAWING);
    }

    private static void assertIsTheFish(Raster cutout) {
        assertThat((double) cutout.width() / cutout.height()).isCloseTo(Photos.ASPECT, within(0.06));
        Color belly = at(cutout, 0.35, 0.65);
        assertThat(belly.getAlpha()).isEqualTo(255);
        assertThat(Math.min(belly.getRed(), belly.getBlue())).isGreaterThan(225);
        Color head = at(cutout, 0.12, 0.72);
        assertThat(head.getRed() - head.getBlue()).isGreaterThan(180);
        Color tail = at(cutout, 0.88, 0.6);
        assertThat(tail.getBlue() - tail.getRed()).isGreaterThan(140);
        assertThat(at(cutout, 0.04, 0.06).getAlpha()).as("paper in the light").isZero();
        assertThat(at(cutout, 0.76, 0.94).getAlpha()).as("paper in the shadow").isZero();
    }

    private static Color at(Raster picture, double across, double down) {
        int index = ((int) (down * picture.height())) * picture.width() + (int) (across * picture.width());
        return new Color(picture.pixels()[index], true);
    }

    private static void assertRefused(Path file, Reason reason) {
        assertThatExceptionOfType(UnusablePictureException.class)
                .isThrownBy(() -> PhotoImport.cutOut(file))
                .extracting(UnusablePictureException::reason)
                .isEqualTo(reason);
    }

    private Path jpeg(BufferedImage image, int orientation) throws IOException {
        return Photos.jpeg(image, orientation, folder.resolve("photo.jpg"));
    }

    private Path png(BufferedImage image) throws IOException {
        Path file = folder.resolve("picture.png");
        ImageIO.write(image, "png", file.toFile());
        return file;
    }

    static final class Importer {
        private Importer() {}

        public static void main(String[] files) throws Exception {
            Files.write(
                    Path.of(files[1]),
                    PictureFormat.encode(PhotoImport.cutOut(Path.of(files[0]))).toArray());
        }
    }
}
