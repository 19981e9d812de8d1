package org.aqualife.app.window.paint;

import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** A JavaFX image that holds a copy of a raster. */
public final class Still extends WritableImage {
    public Still(Raster raster) {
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
