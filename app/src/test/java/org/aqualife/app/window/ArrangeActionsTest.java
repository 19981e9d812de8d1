package org.aqualife.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.aqualife.app.WindowedTank;
import org.aqualife.app.window.shell.Fx;
import org.junit.jupiter.api.Test;

class ArrangeActionsTest extends Windows {
    @Test
    void identifyNumbersEveryScreenByItsPosition() throws Exception {
        WindowedTank far = tank("Far", "--name=<b>_Far</b> {0}", "--position=2", "--window=320x200+900+0")
                .show();
        WindowedTank near = tank("Near", "--position=1").show();
        soon().until(() ->
                "Near".equals(far.snapshot().left()) && !near.snapshot().alone());

        press(near, "identify");

        soon().until(
                        () -> List.of(text(near, "number"), text(far, "number"), text(far, "number-name")),
                        List.of("1", "2", "<b>_Far</b> {0}")::equals);
        robot.push(KeyCode.SHORTCUT, KeyCode.LEFT);
        soon().until(() -> text(near, "remark"), "This tank is the first in its subnet already."::equals);
    }

    @Test
    void aMovedTankHasTheSamePlaceAfterARestart() throws Exception {
        // The first run leaves each tank a seat in the order of its position.
        for (String name : List.of("A", "B", "C")) {
            WindowedTank seated = tank(name, "--position=" + (name.charAt(0) - 'A' + 1));
            soon().until(() -> seated.snapshot().name().equals(name));
            close(seated);
        }
        WindowedTank a = tank("A").show();
        tank("B");
        tank("C");
        soon().until(() -> sides(a), "C B"::equals);

        press(a, "move-right");
        soon().until(() -> sides(a), "B C"::equals);
        soon().until(() -> text(a, "number"), "2"::equals);
        close(a);

        WindowedTank again = tank("A");
        soon().until(() -> sides(again), "B C"::equals);
    }

    @Test
    void theRingViewsSwitchCutsTheTankOffAndTheWindowOffersTheWayBack() throws Exception {
        WindowedTank other = tank("Other");
        WindowedTank mine = tank("Mine").show();
        soon().until(() -> sides(other), "Mine Mine"::equals);

        press(mine, "ring");
        robot.clickOn("#ring-online .thumb");
        soon().until(() -> !"Mine".equals(other.snapshot().right()));
        robot.type(KeyCode.ESCAPE);
        press(mine, "reconnect");

        soon().until(() -> sides(other), "Mine Mine"::equals);
        assertThat(isSeen(mine, "reconnect")).isFalse();
    }

    @Test
    void anotherTankOpensBesideThisOneInTheSamePrivateWorldAndOnLoopback() throws Exception {
        Path passphrase = Files.writeString(folders.resolve("passphrase"), "open sesame");
        WindowedTank first = tank("First", "--world", "水族館 " + world, "--passphrase-file=" + passphrase)
                .show();
        List<ProcessHandle> before = ProcessHandle.current().children().toList();
        try {
            press(first, "another");

            soon().until(() -> !first.snapshot().alone() && first.snapshot().right() != null);
            soon().until(() -> Fx.get(first.stage()::getWidth) < 800);
            assertThat(first.host().tank().view().join().neighbours().right().addresses())
                    .isNotEmpty()
                    .allMatch(address -> address.toString().startsWith("127."));
            assertThat(folders.resolve("First").resolve("tank-2")).isDirectory();
        } finally {
            for (ProcessHandle opened : ProcessHandle.current().children().toList()) {
                if (!before.contains(opened)) {
                    opened.destroy();
                    opened.onExit().join();
                }
            }
        }
    }

    private static String sides(WindowedTank tank) {
        return tank.snapshot().left() + " " + tank.snapshot().right();
    }
}
