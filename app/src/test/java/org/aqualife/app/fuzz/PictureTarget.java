package org.aqualife.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import org.aqualife.imaging.paint.Raster;
import org.aqualife.imaging.picture.PictureFormat;
import org.aqualife.overlay.Bytes;

/** A fish's picture, as it comes from another tank. */
final class PictureTarget implements Target {
    @Override
    public byte[] sample(Nonsense values) {
        Raster picture =
                new Raster(values.random().nextInt(1, 9), values.random().nextInt(1, 9));
        Arrays.setAll(picture.pixels(), at -> 0xff000000 | values.random().nextInt());
        return PictureFormat.encode(picture).toArray();
    }

    @Override
    public boolean read(byte[] input) {
        Optional<Raster> picture = PictureFormat.decode(Bytes.of(input));
        picture.ifPresent(
                sound -> assertThat(Math.max(sound.width(), sound.height())).isBetween(1, PictureFormat.MAX_SIDE));
        return picture.isPresent();
    }
}
