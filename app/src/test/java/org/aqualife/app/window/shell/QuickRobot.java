package org.aqualife.app.window.shell;

import javafx.scene.input.MouseButton;
import org.testfx.api.FxRobot;
import org.testfx.robot.Motion;
import org.testfx.service.query.PointQuery;

/** Puts the pointer on what it clicks, as a finger does. TestFX would glide there in up to 200 timed steps. */
public final class QuickRobot extends FxRobot {
    @Override
    public FxRobot clickOn(PointQuery target, Motion motion, MouseButton... buttons) {
        robotContext().getMouseRobot().move(target.query());
        return clickOn(buttons);
    }
}
