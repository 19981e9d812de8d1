package org.aqualife.overlay.net.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;
import org.tinylog.Logger;

class LogsTest {
    @TempDir
    Path folder;

    @AfterEach
    void stopLogging() {
        Logs.stop();
    }

    @Test
    void theLogCanBeTurnedOnAfterTinylogHasBeenUsed() throws IOException {
        Logger.info("too early");

        Path file = Logs.writeTo(folder.resolve("{odd} name"));
        Logger.info("from tinylog");
        LoggerFactory.getLogger("some.library").warn("from slf4j");

        assertThat(Files.readString(file))
                .contains("INFO from tinylog", "WARN from slf4j")
                .doesNotContain("too early");
    }

    @Test
    void aNameStaysTextOnOneLine() throws IOException {
        Path file = Logs.writeTo(folder);

        Logger.info("met {}", "🐟 {} \"é\"\nERROR forged");

        assertThat(Files.readAllLines(file)).anyMatch(line -> line.endsWith("met 🐟 {} \"é\"\\nERROR forged"));
    }

    @Test
    void theLogNeverOutgrowsTwoFilesAndKeepsTheLatest() throws IOException {
        Path file = Logs.writeTo(folder);

        for (int i = 0; i <= 400; i++) {
            Logger.info("{} {}", "x".repeat(10_000), i);
        }

        assertThat(folder.toFile().listFiles()).hasSize(2).allMatch(each -> each.length() <= RollingFile.MAX_BYTES);
        assertThat(Files.readString(file).contains("x 400\n")).isTrue();
    }
}
