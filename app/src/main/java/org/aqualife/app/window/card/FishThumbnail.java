package org.aqualife.app.window.card;

import java.awt.Rectangle;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.aqualife.app.window.shell.CopiedPixelImage;
import org.aqualife.app.window.shell.FxThread;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.handle.TankHandle;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.imaging.fish.Figure;
import org.aqualife.imaging.paint.Raster;
import org.aqualife.imaging.picture.PictureFormat;
import org.aqualife.overlay.Bytes;

/** A still picture of a fish on a tile of water. */
final class FishThumbnail extends Region {
    private static final double FILL = 0.84;
    private static final Pose FACING_LEFT = new Pose(0, 0, 0, (float) Math.PI, 0, 0, 0.2f);

    private final Look look;
    private final int pixels;
    private final ImageView image = new ImageView();
    private boolean complete;

    /** {@code pixels} is the longest side of the picture behind it, whatever size it is shown at. */
    FishThumbnail(Look look, int pixels) {
        this.look = look;
        this.pixels = pixels;
        getStyleClass().add("likeness");
        image.setPreserveRatio(true);
        image.setManaged(false);
        getChildren().add(image);
    }

    /** Paints the fish, unless that is done. While its picture is missing, each call asks for that again. */
    CompletableFuture<?> load(TankHandle tank) {
        if (complete) {
            return CompletableFuture.completedFuture(null);
        }
        return FxThread.deliver(tank.picture(look)).thenCompose(picture -> {
            complete = picture.isPresent() || look.picture().isEmpty();
            if (!complete && image.getImage() != null) {
                return CompletableFuture.<Void>completedFuture(null);
            }
            CompletableFuture<Raster> painted = CompletableFuture.supplyAsync(() -> portray(picture));
            return painted.thenAcceptAsync(this::show, Platform::runLater);
        });
    }

    private Raster portray(Optional<Bytes> picture) {
        return picture.flatMap(PictureFormat::decode)
                .orElseGet(this::paintSpecies)
                .fitted(pixels, pixels);
    }

    private Raster paintSpecies() {
        Figure figure = new Figure(look, pixels);
        Rectangle area = figure.draw(new Figure.Placing(FACING_LEFT, 0, 0, pixels, 0, 0));
        return figure.frame().crop(new Rectangle(area.getSize())).trimmed();
    }

    private void show(Raster picture) {
        image.setImage(new CopiedPixelImage(picture));
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        image.setFitWidth(FILL * getWidth());
        image.setFitHeight(FILL * getHeight());
        image.setX((getWidth() - image.getLayoutBounds().getWidth()) / 2);
        image.setY((getHeight() - image.getLayoutBounds().getHeight()) / 2);
    }
}
