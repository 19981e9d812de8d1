package org.aqualife.imaging.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.aqualife.app.fuzz.Nonsense;
import org.aqualife.app.fuzz.Target;

/** A PNG or JPEG file that a user imports. */
public record PhotoTarget() implements Target {
    @Override
    public byte[] sample(Nonsense values) {
        BufferedImage image = new BufferedImage(
                8, 6, values.oneOf(List.of(BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_BYTE_GRAY)));
        image.setRGB(3, 3, values.random().nextInt());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, values.oneOf(List.of("png", "jpeg")), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    @Override
    public boolean read(byte[] input) {
        try {
            assertThat(PhotoImport.read(input).pixels()).isNotEmpty();
            return true;
        } catch (UnusablePictureException refused) {
            return false;
        }
    }
}
