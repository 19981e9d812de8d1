package org.aqualife.overlay.net.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import javax.jmdns.fake.OddPacket;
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
    void onlyErrorsOfJmdnsAreKept() throws IOException {
        Path file = Logs.writeTo(folder);

        OddPacket.log();

        assertThat(Files.readString(file)).contains("ERROR a real failure").doesNotContain("odd packet");
    }

    @Test
    void aNameStaysTextOnOneLine() throws IOException {
        Path file = Logs.writeTo(folder);

        Logger.info("met {}", "🐟 {} \"é\"\nERROR forged");

        assertThat(Files.readAllLines(file)).anyMatch(line -> line.endsWith("met 🐟 {} \"é\"\\nERROR forged"));
    }

    @Test
    void neitherAMessageNorAnExceptionCanSteerATerminalOrStartALine() throws IOException {
        Path file = Logs.writeTo(folder);
        String hostile = "x\033[2J\u009b\u0085\u2028\u202e\nforged";

        Logger.warn(new IOException(hostile, new IllegalStateException(hostile)), "met {}", hostile);

        assertThat(Files.readString(file)).doesNotContain("\033", "\u009b", "\u0085", "\u2028", "\u202e");
        assertThat(Files.readAllLines(file))
                .filteredOn(line -> line.contains("forged"))
                .hasSize(3)
                .allMatch(line -> line.endsWith("\\nforged"));
    }

    @Test
    void aLogInTheBackgroundKeepsItsEntriesUntilTheDiskTakesThem() throws IOException {
        Path obstacle = Files.createFile(folder.resolve("disk"));
        Path file = Logs.writeInBackgroundTo(obstacle.resolve("data"));
        Logger.warn("the disk is full");
        Logs.flush(Duration.ofMinutes(1));
        assertThat(Logs.failure()).isPresent();

        Files.delete(obstacle);

        await().atMost(Duration.ofMinutes(1)).until(() -> Logs.failure().isEmpty());
        Logs.flush(Duration.ofMinutes(1));
        assertThat(Files.readString(file)).contains("WARN the disk is full");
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
