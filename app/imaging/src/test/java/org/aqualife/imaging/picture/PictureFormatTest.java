package org.aqualife.imaging.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import org.aqualife.imaging.paint.Argb;
import org.aqualife.imaging.paint.Raster;
import org.aqualife.overlay.Bytes;
import org.junit.jupiter.api.Test;

class PictureFormatTest {
    private final Random random = new Random(1);

    @Test
    void aSmallPictureComesBackPixelForPixel() {
        Raster picture = noise(60, 40);

        Raster decoded = PictureFormat.decode(PictureFormat.encode(picture)).orElseThrow();

        assertThat(decoded.width()).isEqualTo(60);
        assertThat(decoded.pixels()).isEqualTo(picture.pixels());
    }

    @Test
    void versionOneStaysReadable() throws IOException {
        Bytes twoPixels = picture("0100020001", HexFormat.of().parseHex("ff81" + "9010" + "0020" + "f030"));

        assertThat(PictureFormat.decode(twoPixels).orElseThrow().pixels()).containsExactly(0xff102030, 0x80204060);
    }

    @Test
    void evenPureNoiseIsShrunkUntilItIsSmallEnough() {
        Bytes encoded = PictureFormat.encode(noise(900, 600));

        assertThat(encoded.size()).isLessThanOrEqualTo(PictureFormat.MAX_WRITTEN_BYTES);
        assertThat(PictureFormat.decode(encoded).orElseThrow().width()).isGreaterThan(150);
    }

    @Test
    void laterVersionsWrongSizesAndInvisiblePicturesAreRefused() throws IOException {
        byte[] white = {-1, 0, 0, 0};
        assertThat(PictureFormat.decode(picture("0100010001", white))).isPresent();

        assertThat(PictureFormat.decode(picture("0200010001", white))).isEmpty();
        assertThat(PictureFormat.decode(picture("0100020001", white))).isEmpty();
        assertThat(PictureFormat.decode(picture("01ffffffff", white))).isEmpty();
        assertThat(PictureFormat.decode(picture("0102010001", Arrays.copyOf(white, 4 * 513))))
                .isEmpty();
        assertThat(PictureFormat.decode(picture("0100010001", Arrays.copyOf(white, 10_000_000))))
                .isEmpty();
        assertThat(PictureFormat.decode(picture("0100010001", new byte[4]))).isEmpty();
    }

    @Test
    void aPictureThatIsCutShortAnywhereIsRefused() {
        byte[] whole = PictureFormat.encode(noise(8, 8)).toArray();

        for (int length = 0; length < whole.length; length++) {
            assertThat(PictureFormat.decode(Bytes.of(Arrays.copyOf(whole, length))))
                    .isEmpty();
        }
    }

    @Test
    void noColourIsLeftBrighterThanItsAlpha() throws IOException {
        Bytes glaring = picture("0100010001", HexFormat.of().parseHex("40bf0000"));

        assertThat(PictureFormat.decode(glaring).orElseThrow().pixels()).containsExactly(0x40404040);
    }

    private Raster noise(int width, int height) {
        Raster picture = new Raster(width, height);
        Arrays.setAll(picture.pixels(), at -> Argb.OPAQUE | random.nextInt());
        return picture;
    }

    private static Bytes picture(String header, byte[] planes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(HexFormat.of().parseHex(header));
        try (DeflaterOutputStream stream = new DeflaterOutputStream(bytes)) {
            stream.write(planes);
        }
        return Bytes.of(bytes.toByteArray());
    }
}
