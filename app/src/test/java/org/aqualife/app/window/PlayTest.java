package org.aqualife.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.aqualife.app.WindowedTank;
import org.aqualife.app.window.card.FishCard;
import org.aqualife.app.window.card.MyFishView;
import org.aqualife.app.window.shell.Fx;
import org.aqualife.app.window.studio.Studio;
import org.aqualife.aquarium.water.Food;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.aquarium.water.Snapshot;
import org.junit.jupiter.api.Test;

class PlayTest extends Windows {
    @Test
    void aClickOnTheWaterDropsFoodThereAndAKnockDoesNot() throws Exception {
        WindowedTank tank = tank("Reef").show();

        robot.clickOn(new Point2D(600, 300), MouseButton.SECONDARY).clickOn(200, 240);

        Group flakes = (Group) node(tank, "food");
        soon().until(() -> !given(tank).isEmpty()
                && Fx.get(() -> flakes.getChildren().size()) >= given(tank).size());
        assertThat(given(tank)).allSatisfy(food -> assertThat(food.x()).isCloseTo(0.25f, within(0.05f)));
    }

    @Test
    void aKnockMakesAFishDart() throws Exception {
        WindowedTank tank = tank("Reef", "--fish=1").show();
        soon().until(() -> !tank.snapshot().fish().isEmpty());
        double calm = speed(tank);

        soon().until(() -> {
            Pose pose = tank.snapshot().fish().get(0).pose();
            robot.clickOn(
                    new Point2D(Math.max(5, Math.min(795, 800 * pose.x())), Math.max(130, 600 * pose.y())),
                    MouseButton.SECONDARY);
            return speed(tank) > 2.5 * calm;
        });
    }

    @Test
    void aClickOnAFishOpensItsCard() throws Exception {
        WindowedTank tank = tank("Reef", "--fish=1", "--speed=0.01").show();
        soon().until(() -> !Fx.get(tank::fishShown).isEmpty());
        ImageView fish = Fx.get(tank::fishShown).get(0);

        // The fish may have hatched behind the buttons.
        Node glass = node(tank, "glass");
        Node controls = node(tank, "controls");
        Fx.run(() -> controls.setMouseTransparent(true));
        robot.clickOn(Fx.get(() -> glass.localToScreen(
                Math.max(1, Math.min(799, fish.getBoundsInParent().getCenterX())),
                fish.getBoundsInParent().getCenterY())));

        soon().until(
                        () -> text(tank, "sheet-title"),
                        FishCard.title(tank.snapshot().fish().get(0).fish())::equals);
        assertThat(given(tank)).isEmpty();
    }

    @Test
    void aNewFishComesOutInFrontWithItsNameAndIsListed() throws Exception {
        WindowedTank tank = tank("Reef", "--speed=0.01").show();

        robot.type(KeyCode.D);
        soon().until(() -> text(tank, "sheet-title"), Studio.title()::equals);
        robot.clickOn("#studio-name").write("_Zoë", 0).type(KeyCode.ENTER);

        soon().until(() -> text(tank, "name-tag"), "_Zoë"::equals);
        assertThat(tank.snapshot().fish().get(0).pose().depth()).isLessThan(0.05f);
        robot.type(KeyCode.M);
        soon().until(() -> text(tank, "sheet-title"), MyFishView.title()::equals);
    }

    /** Of the first fish, in widths of the tank per second, over a fifth of a second. */
    private static double speed(WindowedTank tank) {
        Snapshot from = tank.snapshot();
        Snapshot to = soon().until(tank::snapshot, now -> now.takenAtMillis() >= from.takenAtMillis() + 200);
        Pose was = from.fish().get(0).pose();
        Pose is = to.fish().get(0).pose();
        return Math.hypot(Math.IEEEremainder(is.x() - was.x(), 1), is.y() - was.y())
                * 1000
                / (to.takenAtMillis() - from.takenAtMillis());
    }

    private static List<Food> given(WindowedTank tank) {
        return tank.snapshot().food().stream().filter(food -> !food.natural()).toList();
    }
}
