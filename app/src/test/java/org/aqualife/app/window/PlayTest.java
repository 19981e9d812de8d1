package org.aqualife.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.input.MouseButton;
import org.aqualife.app.WindowedTank;
import org.aqualife.app.window.shell.Fx;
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
