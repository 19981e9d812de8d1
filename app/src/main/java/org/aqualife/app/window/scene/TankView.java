package org.aqualife.app.window.scene;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.layout.StackPane;
import javafx.scene.transform.Scale;
import javafx.stage.Window;
import org.aqualife.app.settings.Quality;
import org.aqualife.app.window.scene.TankViewModel.Actor;
import org.aqualife.app.window.shell.Host;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.water.Snapshot;
import org.aqualife.imaging.reef.Scenery;
import org.jspecify.annotations.Nullable;

/** The content of a tank's window: scenery, fish and captions. */
public final class TankView extends StackPane {
    /** Without a graphics card, every pixel of every frame costs processor time. */
    private static final double MAX_SOFTWARE_PIXELS_AT_FULL_RATE = 1440 * 900;

    private static final int HAZE_BEFORE_SCENERY = 0x0a64a0;

    private final Host host;
    private final ObservableBooleanValue covered;
    private final ObservableBooleanValue offline;
    private final Runnable eachFrame;
    private final TankViewModel model = new TankViewModel();
    private final FramePacer pacer = new FramePacer();
    private final SceneryPainter painter = new SceneryPainter(background("scenery-painter"));
    private final boolean inSoftware = !Platform.isSupported(ConditionalFeature.SCENE3D);
    private final long startNanos = System.nanoTime();

    private final FishLayer fishLayer;
    private final FoodView food = new FoodView();
    /** Measured in the screen's own pixels, so that it is sharp at any density. */
    private final Group picture;

    private final Scale density = new Scale();
    private final CaptionsView captionsView = new CaptionsView();
    private final NameTags nameTags = new NameTags();
    private final StringProperty title = new SimpleStringProperty();
    private final BooleanProperty searching = new SimpleBooleanProperty();
    private final AnimationTimer pulses = new AnimationTimer() {
        @Override
        public void handle(long pulseNanos) {
            pulse((pulseNanos - startNanos) / 1e6);
        }
    };
    private @Nullable SceneryView scenery;
    private @Nullable Captions captions;

    /** While it is {@code covered} by a sheet, the view leaves the processor to the sheet. */
    public TankView(Host host, ObservableBooleanValue covered, ObservableBooleanValue offline, Runnable eachFrame) {
        this.host = host;
        this.covered = covered;
        this.offline = offline;
        this.eachFrame = eachFrame;
        fishLayer = new FishLayer(background("fish-painter"), host::tank);
        picture = new Group(food, fishLayer);
        setMinSize(0, 0);
        picture.setManaged(false);
        picture.getTransforms().add(density);
        getChildren().addAll(picture, nameTags, captionsView);
        // In a small window, a sheet would cut them in half.
        captionsView.visibleProperty().bind(Bindings.not(covered));
        showCaptions(host.tank().snapshot());
    }

    public ObservableValue<String> title() {
        return title;
    }

    /** Whether the tank is alone, and not by choice. */
    public ObservableBooleanValue searching() {
        return searching;
    }

    public Optional<Fish> fishAt(double sceneX, double sceneY) {
        return fishLayer.fishAt(sceneX, sceneY);
    }

    /** A view that nobody can see does no work at all. */
    public void setWatched(boolean watched) {
        if (watched) {
            pulses.start();
        } else {
            pulses.stop();
        }
    }

    private void pulse(double millis) {
        Window window = getScene().getWindow();
        density.setX(1 / window.getRenderScaleX());
        density.setY(1 / window.getRenderScaleY());
        int width = (int) Math.max(1, Math.ceil(getWidth() * window.getRenderScaleX()));
        int height = (int) Math.max(1, Math.ceil(getHeight() * window.getRenderScaleY()));
        pacer.limitTo(ceiling(window, (double) width * height));
        if (!pacer.isDue(millis)) {
            return;
        }
        Snapshot snapshot = host.tank().snapshot();
        painter.poll(snapshot, width, height).ifPresent(this::setScenery);
        if (scenery != null) {
            scenery.show(millis / 1000, width, height, pacer.level().sceneryStride());
        }
        int haze = scenery == null ? HAZE_BEFORE_SCENERY : scenery.haze();
        List<Actor> actors = model.frame(snapshot, millis);
        fishLayer.show(actors, width, height, haze, pacer.level().posingNanos());
        nameTags.show(actors, getWidth(), getHeight());
        food.show(snapshot.food(), millis, width, height);
        showCaptions(snapshot);
        eachFrame.run();
    }

    private FramePacer.Level ceiling(Window window, double pixels) {
        Quality quality = host.window().quality();
        if (quality == Quality.LOW || (inSoftware && covered.get())) {
            return FramePacer.Level.SLOW;
        }
        if (quality == Quality.HIGH || !inSoftware) {
            return FramePacer.Level.FULL;
        }
        return window.isFocused() && pixels <= MAX_SOFTWARE_PIXELS_AT_FULL_RATE
                ? FramePacer.Level.PLAIN
                : FramePacer.Level.HALF;
    }

    private void setScenery(Scenery painted) {
        scenery = new SceneryView(painted);
        picture.getChildren().setAll(scenery.behind(), food, fishLayer, scenery.inFront());
    }

    private void showCaptions(Snapshot snapshot) {
        boolean passphraseDiffers =
                snapshot.alone() && !host.tank().otherPassphrases().isEmpty();
        Captions now = Captions.of(snapshot, offline.get(), passphraseDiffers);
        searching.set(snapshot.alone() && !offline.get());
        if (!now.equals(captions)) {
            captions = now;
            captionsView.show(now);
            title.set(now.title());
        }
    }

    /** One thread that ends by itself when it has nothing to do. */
    private static Executor background(String name) {
        return new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), job -> {
            Thread thread = new Thread(job, name);
            thread.setDaemon(true);
            return thread;
        });
    }
}
