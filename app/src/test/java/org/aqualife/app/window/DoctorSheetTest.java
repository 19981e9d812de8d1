package org.aqualife.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.aqualife.app.WindowedTank;
import org.aqualife.app.window.shell.Fx;
import org.junit.jupiter.api.Test;

class DoctorSheetTest extends Windows {
    private static final String DIFFERS = "ound tanks of this world, but the passphrase differs";

    @Test
    void aTankWithTheWrongPassphraseSaysSoAndItsSheetNamesTheCure() throws Exception {
        WindowedTank tank = tank("Reef").show();
        soon().until(() -> text(tank, "notice"), "Looking for other tanks…"::equals);
        tank("Locked", "--passphrase-file=" + Files.writeString(folders.resolve("passphrase"), "sesame"));
        soon().until(() -> text(tank, "notice"), ("F" + DIFFERS)::equals);

        press(tank, "why-alone");
        soon().until(() -> isSeen(tank, "finding-passphrase-differs"));
        assertThat(text(tank, "doctor-headline")).matches("Found \\d problems\\.");
        assertThat(isSeen(tank, "finding-loopback-only")).isTrue();

        robot.type(KeyCode.TAB, KeyCode.SPACE);
        soon().until(
                        () -> Fx.get(() ->
                                String.valueOf(Clipboard.getSystemClipboard().getString())),
                        copied -> copied.contains("f" + DIFFERS) && copied.contains("--passphrase-file"));

        robot.type(KeyCode.TAB, KeyCode.SPACE);
        soon().until(() -> text(tank, "doctor-headline"), headline -> headline.startsWith("Listening"));
        assertThat(node(tank, "finding-passphrase-differs")).isNull();

        robot.type(KeyCode.ESCAPE);
        soon().until(() -> node(tank, "sheet-title") == null);
        press(tank, "doctor");
        soon().until(() -> text(tank, "sheet-title"), "Why am I alone?"::equals);
    }
}
