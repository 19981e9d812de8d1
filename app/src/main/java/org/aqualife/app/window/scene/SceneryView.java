package org.aqualife.app.window.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import javafx.scene.Group;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.transform.Scale;
import org.aqualife.app.window.shell.SharedPixelImage;
import org.aqualife.imaging.reef.Bubbles;
import org.aqualife.imaging.reef.Prop;
import org.aqualife.imaging.reef.Scenery;

/** Shows one scenery, as a layer behind the fish and a layer in front of them. */
final class SceneryView {
    private final Scenery scenery;
    private final Group behind = new Group();
    private final Group inFront = new Group();
    private final Scale stretch = new Scale();
    /** The pictures that change, each as a job that redraws it for a given time. */
    private final List<DoubleConsumer> redraws = new ArrayList<>();

    private final List<ImageView> bubbles = new ArrayList<>();
    private long frames;

    SceneryView(Scenery scenery) {
        this.scenery = scenery;
        behind.getTransforms().add(stretch);
        inFront.getTransforms().add(stretch);
        addBackdrop();
        Image bubble = new SharedPixelImage(scenery.bubbles().picture()).image();
        for (int i = 0; i < Bubbles.COUNT; i++) {
            bubbles.add(new ImageView(bubble));
        }
        behind.getChildren().addAll(bubbles);
        scenery.props().forEach(this::addProp);
    }

    Group behind() {
        return behind;
    }

    Group inFront() {
        return inFront;
    }

    int haze() {
        return scenery.haze();
    }

    /**
     * Moves everything to where it is at this time, in a picture of this many pixels.
     *
     * @param stride what moves slowly is redrawn once in this many frames. It is all done in the same frame, so that in
     *     the others JavaFX repaints only round the fish and the bubbles.
     */
    void show(double seconds, int width, int height, int stride) {
        stretch.setX((double) width / scenery.width());
        stretch.setY((double) height / scenery.height());
        boolean everything = frames++ % stride == 0;
        if (everything) {
            redraws.forEach(redraw -> redraw.accept(seconds));
        }
        for (int i = 0; i < (everything ? Bubbles.COUNT : Bubbles.RISING); i++) {
            Bubbles.Bubble bubble = scenery.bubbles().at(i, seconds);
            ImageView view = bubbles.get(i);
            view.setX(bubble.x() - bubble.radius());
            view.setY(bubble.y() - bubble.radius());
            view.setFitWidth(2 * bubble.radius());
            view.setFitHeight(2 * bubble.radius());
            view.setOpacity(bubble.opacity());
        }
    }

    private void addBackdrop() {
        SharedPixelImage shared = new SharedPixelImage(scenery.backdrop().frame());
        ImageView view = new ImageView(shared.image());
        view.setFitWidth(scenery.width());
        view.setFitHeight(scenery.height());
        behind.getChildren().add(view);
        redraws.add(seconds -> {
            scenery.backdrop().light(seconds);
            shared.refresh();
        });
    }

    private void addProp(Prop prop) {
        SharedPixelImage shared = new SharedPixelImage(prop.frame());
        ImageView view = new ImageView(shared.image());
        view.setX(prop.x());
        view.setY(prop.y());
        (prop.inFront() ? inFront : behind).getChildren().add(view);
        if (prop.sways()) {
            redraws.add(seconds -> {
                prop.sway(seconds);
                shared.refresh();
            });
        }
    }
}
