package org.aqualife.app.window.ring;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.concurrent.Callable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.aqualife.app.node.NodeTankHandle;
import org.aqualife.app.window.shell.Fx;
import org.aqualife.app.window.shell.LoopbackTanks;
import org.aqualife.app.window.shell.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.testfx.api.FxRobot;

class RingViewTest {
    @RegisterExtension
    final LoopbackTanks tanks = new LoopbackTanks();

    private final FxRobot robot = new FxRobot();
    private final BooleanProperty offline = new SimpleBooleanProperty();
    private Sheets sheets;

    @Test
    void itShowsTanksJoinAndMovesThemByDraggingAndByKeys() throws Exception {
        NodeTankHandle a = tanks.start("A", 2);
        sheets = tanks.show("The ring", layer -> new RingView(a, offline, false));
        until(this::summary, "1 tank in 1 subnet, with 2 fish");
        tanks.start("B", 1);
        tanks.start("C", 0);
        until(this::summary, "3 tanks in 1 subnet, with 3 fish");
        until(() -> timeline().containsAll(List.of("“B” joined", "“C” joined")), true);
        List<String> was = Fx.get(this::order);

        robot.drag(Fx.get(() -> onScreen(0))).dropTo(Fx.get(() -> onScreen(2)));
        until(this::order, List.of(was.get(1), was.get(2), was.get(0)));
        until(() -> timeline().contains("“" + was.get(0) + "” moved to number 3"), true);

        robot.type(KeyCode.LEFT).push(KeyCode.SHIFT, KeyCode.LEFT);
        until(this::order, List.of(was.get(2), was.get(1), was.get(0)));
    }

    private static <T> void until(Callable<T> seen, T wanted) {
        await().atMost(30, SECONDS).until(() -> Fx.get(seen), wanted::equals);
    }

    private String summary() {
        return ((Label) sheets.lookup("#ring-summary")).getText();
    }

    private List<String> timeline() {
        return ((TimelineView) sheets.lookup("#ring-timeline"))
                .getItems().stream().map(Timeline.Line::text).toList();
    }

    private List<String> order() {
        return view().chart().spots().stream().map(spot -> spot.member().name()).toList();
    }

    private Point2D onScreen(int index) {
        Chart chart = view().chart();
        Chart.Point at = chart.at(chart.spots().get(index));
        return view().localToScreen(at.x(), at.y());
    }

    private ChartView view() {
        return (ChartView) sheets.lookup("#ring-chart");
    }
}
