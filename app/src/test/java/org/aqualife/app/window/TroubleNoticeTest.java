package org.aqualife.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.aqualife.app.WindowedTank;
import org.junit.jupiter.api.Test;

class TroubleNoticeTest extends Windows {
    @Test
    void aTankThatCannotSaveSaysSoInItsWindow() throws Exception {
        Files.createDirectories(folders.resolve("Reef/identity.json.new"));

        WindowedTank tank = tank("Reef").show();

        soon().until(() -> isSeen(tank, "trouble"));
        assertThat(text(tank, "trouble")).startsWith("Cannot write to").contains("saves nothing");
    }
}
