package org.aqualife.imaging.picture;

import com.drew.imaging.jpeg.JpegMetadataReader;
import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.aqualife.imaging.paint.Raster;

/** Cameras store rows as the sensor saw them, and note in the EXIF data which way was up. */
final class Orientation {
    private static final int AS_STORED = 1;

    private Orientation() {}

    static Raster upright(Raster stored, byte[] file) {
        return switch (noted(file)) {
            case 2 -> stored.mirrored();
            case 3 -> stored.turned().turned();
            case 4 -> stored.turned().turned().mirrored();
            case 5 -> stored.turned().mirrored();
            case 6 -> stored.turned();
            case 7 -> stored.mirrored().turned();
            case 8 -> stored.mirrored().turned().mirrored();
            default -> stored;
        };
    }

    private static int noted(byte[] file) {
        try {
            ExifIFD0Directory exif = JpegMetadataReader.readMetadata(
                            new ByteArrayInputStream(file), List.of(new ExifReader()))
                    .getFirstDirectoryOfType(ExifIFD0Directory.class);
            return exif == null
                    ? AS_STORED
                    : Objects.requireNonNullElse(exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION), AS_STORED);
        } catch (JpegProcessingException | IOException | RuntimeException noUsableNote) {
            return AS_STORED;
        }
    }
}
