package org.aqualife.overlay.net.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class BackgroundWriterTest {
    @Test
    void aDestinationThatHangsHoldsUpNobodyAndTheGapIsMarked() {
        CompletableFuture<Void> wakes = new CompletableFuture<>();
        List<String> written = new CopyOnWriteArrayList<>();
        BackgroundWriter writer = BackgroundWriter.start(
                "test",
                line -> {
                    wakes.join();
                    written.add(line.strip());
                },
                count -> count + " missing");
        String padding = " ".repeat(BackgroundWriter.MAX_WAITING_CHARS / 2);

        for (int i = 1; i <= 100; i++) {
            writer.write(i + padding);
        }
        writer.flush(Duration.ofMillis(1));
        wakes.complete(null);
        writer.flush(Duration.ofMinutes(1));
        writer.write("later");
        writer.flush(Duration.ofMinutes(1));
        writer.close();

        assertThat(written).containsExactly("1", "2", "98 missing", "later");
    }
}
