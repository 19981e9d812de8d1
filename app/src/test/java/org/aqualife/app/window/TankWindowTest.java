package org.aqualife.app.window;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.AquariumListener;
import org.aqualife.aquarium.AquariumSettings;
import org.aqualife.aquarium.Arrival;
import org.aqualife.aquarium.Departure;
import org.aqualife.aquarium.Ecosystem;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.aquarium.water.Snapshot;
import org.aqualife.overlay.net.ListenException;
import org.aqualife.overlay.net.Node;
import org.aqualife.overlay.net.NodeSettings;
import org.aqualife.overlay.net.World;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class TankWindowTest {
    private static final int WIDTH = 400;
    private static final Snapshot LONE = new Snapshot(List.of(), 0, 1, "Reef", 1, "Reef", "Reef", true);

    private final World world = World.open(UUID.randomUUID().toString());
    private final List<Node> nodes = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();
    private final CountDownLatch closed = new CountDownLatch(1);

    @BeforeAll
    static void startToolkit() throws Exception {
        FxToolkit.registerPrimaryStage();
    }

    @AfterEach
    void closeAll() throws Throwable {
        FxToolkit.setupFixture(() -> stages.forEach(Stage::close));
        nodes.forEach(Node::close);
        WaitForAsyncUtils.checkException();
    }

    @Test
    void aFishCrossesFromOneTanksWindowIntoAnothers() throws Exception {
        Stage home = open(tank("Home", 6)::snapshot);
        await().until(() -> onFx(() -> text(home, "notice")), "Looking for other tanks…"::equals);
        Stage away = open(tank("Away", 0)::snapshot);

        // Looks at both windows in every pulse, until one fish is astride the two.
        CompletableFuture<List<Bounds>> halves = new CompletableFuture<>();
        AnimationTimer watch = everyPulse(() -> {
            for (ImageView nose : fishIn(away)) {
                ImageView tail = (ImageView) home.getScene().lookup("#" + nose.getId());
                if (tail != null && isCutByAnEdge(tail) && isCutByAnEdge(nose)) {
                    halves.complete(List.of(tail.getBoundsInParent(), nose.getBoundsInParent()));
                }
            }
        });
        Bounds tail = halves.get(60, SECONDS).get(0);
        Bounds nose = halves.get().get(1);
        FxToolkit.setupFixture(watch::stop);

        assertThat(Math.abs(tail.getCenterX() - nose.getCenterX())).isCloseTo(WIDTH, within(0.25 * WIDTH));
        assertThat(nose.getCenterY()).isCloseTo(tail.getCenterY(), within(15.0));
        await().atMost(30, SECONDS)
                .until(() -> onFx(() -> fishIn(away).stream()
                        .anyMatch(fish -> Math.abs(fish.getX() - WIDTH / 2.0) < WIDTH / 3.0
                                && home.getScene().lookup("#" + fish.getId()) == null)));
        assertThat(onFx(() -> List.of(text(home, "left"), text(home, "right"), text(away, "left"), text(away, "name"))))
                .containsExactly("Away", "Away", "Home", "Away");
        assertThat(onFx(() -> home.getScene().lookup("#notice").isVisible())).isFalse();
    }

    @Test
    void f11TogglesFullScreen() throws Exception {
        Stage stage = open(() -> LONE);
        FxRobot robot = new FxRobot();

        robot.type(KeyCode.F11);
        await().until(() -> onFx(stage::isFullScreen));
        robot.type(KeyCode.F11);
        await().until(() -> !onFx(stage::isFullScreen));
    }

    @Test
    void aMinimisedWindowDrawsNothing() throws Exception {
        AtomicInteger frames = new AtomicInteger();
        Stage stage = open(() -> {
            frames.incrementAndGet();
            return LONE;
        });
        await().until(() -> frames.get() > 3);

        FxToolkit.setupFixture(() -> stage.setIconified(true));
        int whenMinimised = frames.get();
        CountDownLatch pulses = new CountDownLatch(20);
        AnimationTimer counter = everyPulse(pulses::countDown);
        assertThat(pulses.await(30, SECONDS)).isTrue();
        FxToolkit.setupFixture(counter::stop);

        assertThat(frames).hasValue(whenMinimised);
        FxToolkit.setupFixture(() -> stage.setIconified(false));
        await().until(() -> frames.get() > whenMinimised);
    }

    @Test
    void closingTheWindowIsReported() throws Exception {
        Stage stage = open(() -> LONE);

        FxToolkit.setupFixture(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));

        assertThat(closed.await(30, SECONDS)).isTrue();
    }

    private Aquarium tank(String name, int fish) throws ListenException {
        Aquarium aquarium =
                new Aquarium(new AquariumSettings(fish, 4, Ecosystem.CALM, 0), SavedState.NONE, new AquariumListener() {
                    @Override
                    public void neighboursChanged(String left, String right) {}

                    @Override
                    public void fishIn(FishId id, Arrival why) {}

                    @Override
                    public void fishOut(FishId id, Departure why) {}
                });
        nodes.add(Node.start(
                NodeSettings.builder().name(name).world(world).adapter("lo").build(), aquarium));
        return aquarium;
    }

    private Stage open(Supplier<Snapshot> snapshots) throws Exception {
        return onFx(() -> {
            Stage stage = new Stage();
            stages.add(stage);
            stage.setWidth(WIDTH);
            stage.setHeight(240);
            TankWindow.open(stage, snapshots, false, closed::countDown);
            return stage;
        });
    }

    private static List<ImageView> fishIn(Stage stage) {
        return stage.getScene().getRoot().lookupAll("ImageView").stream()
                .filter(node -> node.getId() != null && node.getId().startsWith("fish-"))
                .map(ImageView.class::cast)
                .toList();
    }

    private static boolean isCutByAnEdge(ImageView fish) {
        Bounds bounds = fish.getBoundsInParent();
        return (bounds.getMinX() < 0 && bounds.getMaxX() > 0) || (bounds.getMinX() < WIDTH && bounds.getMaxX() > WIDTH);
    }

    private static String text(Stage stage, String id) {
        return ((Label) stage.getScene().lookup("#" + id)).getText();
    }

    private static AnimationTimer everyPulse(Runnable action) throws Exception {
        return onFx(() -> {
            AnimationTimer timer = new AnimationTimer() {
                @Override
                public void handle(long nanos) {
                    action.run();
                }
            };
            timer.start();
            return timer;
        });
    }

    private static <T> T onFx(Callable<T> question) throws Exception {
        return WaitForAsyncUtils.asyncFx(question).get(30, SECONDS);
    }
}
