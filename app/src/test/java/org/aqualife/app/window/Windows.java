package org.aqualife.app.window;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import org.aqualife.app.WindowedTank;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.window.shell.Fx;
import org.aqualife.app.window.shell.QuickRobot;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The base of tests that drive whole tanks through their windows. Each test has a world of its own, on loopback. */
public abstract class Windows {
    protected final FxRobot robot = new QuickRobot();
    final String world = UUID.randomUUID().toString();
    private final List<WindowedTank> tanks = new ArrayList<>();

    @TempDir
    Path folders;

    @BeforeAll
    static void startToolkit() throws Exception {
        FxToolkit.registerPrimaryStage();
    }

    @AfterEach
    void closeAll() throws Throwable {
        tanks.parallelStream().forEach(WindowedTank::close);
        WaitForAsyncUtils.checkException();
    }

    /** A tank without fish, unless the options say otherwise, whose folder has its name. */
    protected WindowedTank tank(String name, String... options) throws Refusal {
        List<String> all = new ArrayList<>(List.of(
                "--name", name, "--world", world, "--fish", "0", "--window", "800x600+0+0", "--quality", "low"));
        all.addAll(List.of(options));
        return tank(folders.resolve(name), all.toArray(String[]::new));
    }

    protected WindowedTank tank(Path folder, String... options) throws Refusal {
        WindowedTank tank = new WindowedTank(folder, options);
        tanks.add(tank);
        return tank;
    }

    protected void close(WindowedTank tank) {
        tanks.remove(tank);
        tank.close();
    }

    /** Clicks a button, after stirring the pointer as a user does, in case the controls have faded. */
    protected void press(WindowedTank tank, String id) throws Exception {
        Node button = node(tank, id);
        robot.robotContext().getMouseRobot().move(robot.point(button).query().add(3, 3));
        robot.clickOn(button);
    }

    protected static ConditionFactory soon() {
        return Awaitility.await().atMost(30, SECONDS).pollInterval(20, MILLISECONDS);
    }

    static Node node(WindowedTank tank, String id) throws Exception {
        return Fx.get(() -> tank.stage().getScene().lookup("#" + id));
    }

    /** Empty if it cannot be seen. */
    protected static String text(WindowedTank tank, String id) throws Exception {
        return Fx.get(() -> {
            Node label = tank.stage().getScene().lookup("#" + id);
            return isSeen(label) ? ((Labeled) label).getText() : "";
        });
    }

    protected static boolean isSeen(WindowedTank tank, String id) throws Exception {
        return Fx.get(() -> isSeen(tank.stage().getScene().lookup("#" + id)));
    }

    private static boolean isSeen(Node node) {
        return node != null && node.isVisible() && (node.getParent() == null || isSeen(node.getParent()));
    }
}
