package org.aqualife.app.window.shell;

import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.aqualife.imaging.paint.Raster;

/** A JavaFX image that holds a copy of a raster. */
public final class CopiedPixelImage extends WritableImage {
    public CopiedPixelImage(Raster raster) {
        super(raster.width(), raster.height());
        copy(raster);
    }

    /** Takes the pixels of another raster of the same size. */
    public void copy(Raster raster) {
        int width = raster.width();
        getPixelWriter()
                .setPixels(
                        0, 0, width, raster.height(), PixelFormat.getIntArgbPreInstance(), raster.pixels(), 0, width);
    }
}
