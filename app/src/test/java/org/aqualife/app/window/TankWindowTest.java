package org.aqualife.app.window;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.animation.AnimationTimer;
import javafx.geometry.Bounds;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.aqualife.app.WindowedTank;
import org.aqualife.app.settings.WindowBounds;
import org.aqualife.app.window.desktop.Desktop;
import org.aqualife.app.window.shell.Fx;
import org.aqualife.app.window.shell.Host;
import org.junit.jupiter.api.Test;

class TankWindowTest extends Windows {
    private static final int WIDTH = 400;
    private static final String SMALL = "--window=400x240+0+0";
    /** The headless toolkit cannot draw a window that has grown. */
    private static final String WHOLE_SCREEN = "--window=1280x800+0+0";

    @Test
    void aFishCrossesFromOneTanksWindowIntoAnothers() throws Exception {
        WindowedTank home =
                tank("Home", SMALL, "--fish=6", "--speed=4", "--quality=auto").show();
        soon().until(() -> text(home, "notice"), "Looking for other tanks…"::equals);
        WindowedTank away = tank("Away", SMALL, "--speed=4", "--quality=auto").show();

        // Looks at both windows in every pulse, until one fish is astride the two.
        CompletableFuture<List<Bounds>> halves = new CompletableFuture<>();
        AnimationTimer watch = everyPulse(() -> {
            for (ImageView nose : away.fishShown()) {
                ImageView tail = (ImageView) home.stage().getScene().lookup("#" + nose.getId());
                if (tail != null && isCutByAnEdge(tail) && isCutByAnEdge(nose)) {
                    halves.complete(List.of(tail.getBoundsInParent(), nose.getBoundsInParent()));
                }
            }
        });
        Bounds tail = halves.get(60, SECONDS).get(0);
        Bounds nose = halves.get().get(1);
        Fx.run(watch::stop);

        assertThat(Math.abs(tail.getCenterX() - nose.getCenterX())).isCloseTo(WIDTH, within(0.25 * WIDTH));
        assertThat(nose.getCenterY()).isCloseTo(tail.getCenterY(), within(15.0));
        soon().until(() -> Fx.get(() -> away.fishShown().stream()
                .anyMatch(fish -> Math.abs(fish.getX() - WIDTH / 2.0) < WIDTH / 3.0
                        && home.stage().getScene().lookup("#" + fish.getId()) == null)));
        assertThat(List.of(text(home, "left"), text(home, "right"), text(away, "left"), text(away, "name")))
                .containsExactly("Away", "Away", "Home", "Away");
        assertThat(isSeen(home, "notice")).isFalse();
    }

    @Test
    void f11TogglesFullScreenAndEscapeClosesASheetBeforeItLeavesIt() throws Exception {
        WindowedTank tank = tank("Reef", WHOLE_SCREEN).show();
        Stage stage = tank.stage();

        robot.type(KeyCode.F11, KeyCode.F1);
        soon().until(() -> text(tank, "sheet-title"), "Help"::equals);
        robot.type(KeyCode.ESCAPE);
        soon().until(() -> !isSeen(tank, "help-sheet"));
        assertThat(Fx.get(stage::isFullScreen)).isTrue();
        robot.type(KeyCode.ESCAPE);
        soon().until(() -> !Fx.get(stage::isFullScreen));
        robot.type(KeyCode.F11);
        soon().until(() -> Fx.get(stage::isFullScreen));
        robot.type(KeyCode.F11);
        soon().until(() -> !Fx.get(stage::isFullScreen));
    }

    @Test
    void theControlsFadeAndTheKeyboardBringsThemBack() throws Exception {
        WindowedTank tank = tank("Reef").show();
        robot.moveTo(400, 400);
        soon().until(() -> !isSeen(tank, "controls"));

        robot.type(KeyCode.TAB, KeyCode.TAB, KeyCode.TAB, KeyCode.SPACE);

        soon().until(() -> text(tank, "remark"), remark -> remark.startsWith("There is no other tank"));
        assertThat(isSeen(tank, "move-left")).isTrue();
    }

    @Test
    void aMinimisedWindowDrawsNothing() throws Exception {
        AtomicInteger questions = new AtomicInteger();
        Stage stage =
                tank("Reef", SMALL).show(host -> counting(host, questions)).stage();
        int atFirst = questions.get();
        soon().until(() -> questions.get() > atFirst + 3);

        Fx.run(() -> stage.setIconified(true));
        int whenMinimised = questions.get();
        CountDownLatch pulses = new CountDownLatch(20);
        AnimationTimer counter = everyPulse(pulses::countDown);
        assertThat(pulses.await(30, SECONDS)).isTrue();
        Fx.run(counter::stop);

        assertThat(questions).hasValue(whenMinimised);
        Fx.run(() -> stage.setIconified(false));
        soon().until(() -> questions.get() > whenMinimised);
    }

    @Test
    void closingTheWindowIsReported() throws Exception {
        WindowedTank tank = tank("Reef", SMALL).show();

        requestClose(tank.stage());

        soon().until(tank::wasAskedToQuit);
    }

    @Test
    void aKioskHasNoSettingsAndNoWayOut() throws Exception {
        WindowedTank tank = tank("Reef", "--kiosk", WHOLE_SCREEN).show();

        requestClose(tank.stage());
        robot.push(KeyCode.SHORTCUT, KeyCode.Q).push(KeyCode.SHORTCUT, KeyCode.COMMA);
        robot.type(KeyCode.R);
        soon().until(() -> text(tank, "sheet-title"), "The ring"::equals);
        assertThat(node(tank, "ring-online")).isNull();
        robot.type(KeyCode.ESCAPE, KeyCode.F11, KeyCode.ESCAPE);

        assertThat(Fx.get(() -> tank.stage().isShowing() && tank.stage().isFullScreen()))
                .isTrue();
        assertThat(tank.wasAskedToQuit()).isFalse();
        assertThat(node(tank, "settings")).isNull();
        assertThat(node(tank, "doctor")).isNull();
        assertThat(isSeen(tank, "why-alone")).isFalse();
        assertThat(node(tank, "draw")).isNotNull();
    }

    @Test
    void theWindowOpensWhereItWasLast() throws Exception {
        Path folder = folders.resolve("Reef");
        WindowedTank first = tank("Reef", SMALL).show();
        Fx.run(() -> first.stage().setX(123));
        Path remembered = folder.resolve("window.txt");
        soon().until(() ->
                Files.exists(remembered) && Files.readString(remembered).contains("+123"));
        close(first);

        Stage stage = tank(folder, "--world", world).show().stage();

        assertThat(Fx.get(() -> new WindowBounds(
                        (int) stage.getX(), (int) stage.getY(), (int) stage.getWidth(), (int) stage.getHeight())))
                .isEqualTo(new WindowBounds(123, 0, 400, 240));
    }

    @Test
    void aWindowThatCollapsesAsItOpensGetsItsSizeBack() throws Exception {
        Stage stage = tank("Reef", SMALL).show().stage();

        Fx.run(() -> stage.setWidth(Desktop.MIN_WIDTH));

        soon().until(() -> Fx.get(stage::getWidth) == WIDTH);
    }

    private static void requestClose(Stage stage) throws Exception {
        Fx.run(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
    }

    /** Counts the times that the window asks for the tank, which it does for every frame. */
    private static Host counting(Host host, AtomicInteger questions) {
        return (Host) Proxy.newProxyInstance(
                Host.class.getClassLoader(), new Class<?>[] {Host.class}, (proxy, method, arguments) -> {
                    questions.addAndGet(method.getName().equals("tank") ? 1 : 0);
                    return method.invoke(host, arguments);
                });
    }

    private static boolean isCutByAnEdge(ImageView fish) {
        Bounds bounds = fish.getBoundsInParent();
        return (bounds.getMinX() < 0 && bounds.getMaxX() > 0) || (bounds.getMinX() < WIDTH && bounds.getMaxX() > WIDTH);
    }

    private static AnimationTimer everyPulse(Runnable action) throws Exception {
        return Fx.get(() -> {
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
}
