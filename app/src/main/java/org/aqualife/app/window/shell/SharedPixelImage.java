package org.aqualife.app.window.shell;

import java.nio.IntBuffer;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.aqualife.imaging.paint.Raster;

/** A raster as a JavaFX image, sharing its pixels. */
public final class SharedPixelImage {
    private final PixelBuffer<IntBuffer> buffer;
    private final Image image;

    public SharedPixelImage(Raster raster) {
        buffer = new PixelBuffer<>(
                raster.width(), raster.height(), IntBuffer.wrap(raster.pixels()), PixelFormat.getIntArgbPreInstance());
        image = new WritableImage(buffer);
    }

    public Image image() {
        return image;
    }

    /** Shows what has been drawn into the raster since the last time. */
    public void refresh() {
        buffer.updateBuffer(changed -> null);
    }

    /** Likewise, if only this part has changed. */
    public void refresh(Rectangle2D part) {
        buffer.updateBuffer(changed -> part);
    }
}
