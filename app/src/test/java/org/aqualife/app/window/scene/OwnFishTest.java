package org.aqualife.app.window.scene;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.aqualife.app.WindowedTank;
import org.aqualife.app.window.Windows;
import org.aqualife.app.window.card.FishCard;
import org.aqualife.app.window.card.MyFishView;
import org.aqualife.app.window.scene.TankViewModel.Actor;
import org.aqualife.app.window.shell.Fx;
import org.aqualife.app.window.shell.LoopbackTanks;
import org.aqualife.app.window.shell.Sheets;
import org.aqualife.app.window.studio.Studio;
import org.aqualife.aquarium.Whereabouts;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.Life;
import org.aqualife.aquarium.handle.TankHandle;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.aquarium.water.Sighting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.testfx.util.WaitForAsyncUtils;

/** Drives the studio, the card and "My fish" against real tanks. */
class OwnFishTest extends Windows {
    private static final Pose MID_WATER = new Pose(0.5f, 0.5f, 0, 0, 0, 0.03f, 0);

    @RegisterExtension
    final LoopbackTanks tanks = new LoopbackTanks();

    private Sheets sheets;

    @Test
    void aDrawnFishSwimsToASecondTankAndLooksTheSameThere() throws Exception {
        WindowedTank away = tank("Away", "--speed=10", "--window=400x240+820+0").show();
        WindowedTank home = tank("Home", "--speed=10").show();
        press(home, "draw");

        robot.clickOn("#template-pufferfish").clickOn("#crayon-magenta").clickOn("#tool-fill");
        robot.clickOn(onEasel(-60, -60)).clickOn("#crayon-lime").clickOn("#nib-thick");
        robot.moveTo(onEasel(40, -90)).press(MouseButton.PRIMARY).moveBy(0, 180).release(MouseButton.PRIMARY);
        robot.clickOn("#studio-name").write("Zig", 0).clickOn("#swim");
        soon().until(() -> !isSeen(home, "swim"));
        soon().until(() -> Fx.get(() -> away.fishShown().stream()
                .flatMapToInt(fish -> Arrays.stream(pixelsOf(fish.getImage())))
                .anyMatch(OwnFishTest::isMagenta)));
        Sighting arrived = soon().until(() -> first(away.host().tank()), Optional::isPresent)
                .orElseThrow();
        assertThat(arrived.fish().name()).isEqualTo("Zig");
        int[] there = pixelsOn(away.host().tank(), arrived);
        assertThat(there).isEqualTo(pixelsOn(home.host().tank(), arrived));
        assertThat(Arrays.stream(there).filter(OwnFishTest::isMagenta).count()).isGreaterThan(200);
        assertThat(Arrays.stream(there).filter(OwnFishTest::isLime).count()).isGreaterThan(50);
    }

    @Test
    void aFishCanBeDrawnWithTheKeysAlone() throws Exception {
        TankHandle home = tanks.start("Home", 0);
        show(layer -> new Studio(() -> home, layer::close));

        tabTo("crayon-orange");
        robot.type(KeyCode.RIGHT, 2);
        tabTo("easel");
        robot.press(KeyCode.SPACE).type(KeyCode.LEFT, 10).release(KeyCode.SPACE);
        tabTo("swim");
        robot.type(KeyCode.SPACE);

        Sighting born = soon().until(() -> first(home), Optional::isPresent).orElseThrow();
        assertThat(Arrays.stream(pixelsOn(home, born))
                        .filter(OwnFishTest::isLime)
                        .count())
                .isGreaterThan(10);
    }

    @Test
    void theCardTellsOfAFishAndRemovesItOnlyAfterAConfirmation() throws Exception {
        TankHandle home = tanks.start("Home", 1, 0.1);
        TankHandle away = tanks.start("Away", 0, 0.1);
        Fish fish = soon().until(() -> first(home), Optional::isPresent)
                .orElseThrow()
                .fish();
        soon().until(() -> find(away, fish) instanceof Whereabouts.Swimming);
        show(layer -> new FishCard(away, fish, true, layer::close));

        soon().until(() -> text("#card-place"), "Visiting Home"::equals);
        soon().until(() -> Fx.get(() -> ((ImageView) sheets.lookup(".likeness ImageView")).getImage() != null));
        assertThat(List.of(text("#card-maker"), text("#card-journey .latest"))).containsOnly("Home");
        assertThat(text("#card-age")).containsPattern("minute|hour|day");

        robot.clickOn("#card-remove").clickOn("#card-keep");
        assertThat(find(home, fish)).isInstanceOf(Whereabouts.Swimming.class);
        robot.clickOn("#card-remove").clickOn("#card-confirm");

        soon().until(() -> !isOpen() && first(home).isEmpty());
        assertThat(find(home, fish)).isEqualTo(new Whereabouts.Gone(true));
    }

    @Test
    void myFishSaysWhereAFishIsAndCallsItHome() throws Exception {
        TankHandle home = tanks.start("Home", 1, 10);
        tanks.start("Away", 0, 10);
        show(layer -> new MyFishView(home));

        // Seen and pressed in one step, since the fish does not wait for a pointer.
        soon().until(() -> Fx.get(() -> {
            if (sheets.lookup(".place") instanceof Labeled place
                    && place.getText().equals("Visiting Away")) {
                ((Button) sheets.lookup(".row .button")).fire();
                return place.getText().equals("On its way home…");
            }
            return false;
        }));

        soon().until(() -> text(".place"), "In this tank"::equals);
    }

    @Test
    void aYoungFishIsDrawnSmaller() throws Exception {
        TankHandle home = tanks.start("Home", 0);
        Fish adult = Fish.hatch(new Random(1), 1, "Home");

        FishLayer grown = shoalShowing(home, new Sighting(adult, MID_WATER));
        FishLayer young = shoalShowing(home, new Sighting(adult.withLife(Life.FRY), MID_WATER));

        String id = "#fish-" + adult.id();
        assertThat(Fx.get(() -> young.lookup(id).getLayoutBounds().getWidth()
                        / grown.lookup(id).getLayoutBounds().getWidth()))
                .isBetween(0.4, 0.55);
    }

    @Test
    void aKiosksCardOffersNoRemoval() throws Exception {
        TankHandle home = tanks.start("Home", 1);
        Fish fish = soon().until(() -> first(home), Optional::isPresent)
                .orElseThrow()
                .fish();

        show(layer -> new FishCard(home, fish, false, layer::close));

        assertThat(text("#card-place")).isEqualTo("In this tank");
        assertThat(Fx.get(() -> sheets.lookup(".fish-card .button"))).isNull();
    }

    @Test
    void aPointPicksTheFishThatIsPaintedThere() throws Exception {
        TankHandle home = tanks.start("Home", 1);
        Sighting seen = soon().until(() -> first(home), Optional::isPresent).orElseThrow();
        FishLayer fishLayer = shoalShowing(home, seen);

        assertThat(Fx.get(() -> fishLayer.fishAt(400, 300))).contains(seen.fish());
        assertThat(Fx.get(() -> fishLayer.fishAt(400, 150))).isEmpty();
    }

    /** Shows the fish in one fixed pose, with a picture that it gets through this tank. */
    private FishLayer shoalShowing(TankHandle tank, Sighting seen) throws Exception {
        FishLayer fishLayer = new FishLayer(ForkJoinPool.commonPool(), () -> tank);
        List<Actor> actors = List.of(new Actor(new Sighting(seen.fish(), MID_WATER), 0, 1));
        soon().until(() -> Fx.get(() -> {
            fishLayer.show(actors, 800, 600, 0, SECONDS.toNanos(1));
            return !fishLayer.getChildren().isEmpty();
        }));
        return fishLayer;
    }

    private int[] pixelsOn(TankHandle tank, Sighting seen) throws Exception {
        // With the picture at hand, a slow machine does not get to see the stand-in.
        soon().until(() -> tank.picture(seen.fish().look()).get().isPresent());
        FishLayer fishLayer = shoalShowing(tank, seen);
        return Fx.get(() ->
                pixelsOf(((ImageView) fishLayer.lookup("#fish-" + seen.fish().id())).getImage()));
    }

    private static int[] pixelsOf(Image image) {
        int width = (int) image.getWidth();
        int[] pixels = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, pixels.length / width, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return pixels;
    }

    private static boolean isMagenta(int pixel) {
        return (pixel >> 16 & 0xff) > 190 && (pixel >> 8 & 0xff) < 90 && (pixel & 0xff) > 140;
    }

    private static boolean isLime(int pixel) {
        return (pixel >> 16 & 0xff) < 185 && (pixel >> 8 & 0xff) > 190 && (pixel & 0xff) < 100;
    }

    private void tabTo(String id) throws Exception {
        for (int presses = 0; !Fx.get(() -> sheets.lookup("#" + id).isFocused()); presses++) {
            assertThat(presses).as("presses of Tab on the way to " + id).isLessThan(30);
            robot.type(KeyCode.TAB);
        }
    }

    private void show(Function<Sheets, Node> content) throws Exception {
        sheets = tanks.show("Title", content);
        WaitForAsyncUtils.waitForFxEvents();
    }

    private boolean isOpen() throws Exception {
        return Fx.get(() -> sheets.open().get());
    }

    private Point2D onEasel(int right, int down) {
        return robot.point("#easel").query().add(right, down);
    }

    private String text(String selector) throws Exception {
        return Fx.get(() -> sheets.lookup(selector) instanceof Labeled label ? label.getText() : "");
    }

    private static Optional<Sighting> first(TankHandle tank) {
        return tank.snapshot().fish().stream().findFirst();
    }

    private static Whereabouts find(TankHandle tank, Fish fish) throws Exception {
        return tank.<Whereabouts>ask((aquarium, answer) -> aquarium.find(fish.id(), answer))
                .get(30, SECONDS);
    }
}
