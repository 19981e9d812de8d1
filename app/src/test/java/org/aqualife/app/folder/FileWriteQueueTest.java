package org.aqualife.app.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.aqualife.overlay.Bytes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class FileWriteQueueTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final List<IOException> failures = new CopyOnWriteArrayList<>();
    private final List<String> written = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> diskWakes = new CompletableFuture<>();
    private final FileWriteQueue writer =
            new FileWriteQueue(this::writeOnceAwake, Duration.ofMillis(10), failures::add, () -> {});

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        diskWakes.complete(null);
        writer.close(PATIENCE);
    }

    @Test
    void changesThatWaitForOneFileBecomeOneWriteAndAllAreAnsweredAfterIt() {
        List<Boolean> answers = new CopyOnWriteArrayList<>();
        put("slow", "first");
        for (int i = 1; i <= 100; i++) {
            writer.put(
                    folder.resolve("fish"),
                    Bytes.ofText("version " + i),
                    () -> answers.add(Files.exists(folder.resolve("fish"))));
        }
        put("brief", "soon deleted");
        writer.put(folder.resolve("brief"), null, () -> {});

        stop();

        assertThat(written).containsExactly("slow", "fish", "brief");
        assertThat(answers).hasSize(100).containsOnly(true);
        assertThat(folder.resolve("fish")).hasContent("version 100");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("slow", "fish");
    }

    @Test
    void aWriteThatFailsIsAnsweredOnceAndMadeWhenTheDiskRecovers() throws IOException {
        Path obstacle = Files.createFile(folder.resolve("world"));
        AtomicInteger answers = new AtomicInteger();
        diskWakes.complete(null);
        put("world/fish", "old");
        writer.put(folder.resolve("world/fish"), Bytes.ofText("new"), answers::incrementAndGet);
        await().atMost(PATIENCE).until(() -> answers.get() == 1 && failures.size() > 3);

        Files.delete(obstacle);

        await().atMost(PATIENCE).until(() -> Files.exists(folder.resolve("world/fish")));
        stop();
        assertThat(folder.resolve("world/fish")).hasContent("new");
        assertThat(answers).hasValue(1);
    }

    @Test
    void aDiskThatHangsNeitherFillsTheMemoryNorHoldsUpTheExit() {
        Bytes megabyte = Bytes.of(new byte[1 << 20]);
        AtomicInteger turnedAway = new AtomicInteger();
        for (int i = 0; i < 200; i++) {
            writer.put(folder.resolve("block-" + i), megabyte, turnedAway::incrementAndGet);
        }

        writer.close(Duration.ofMillis(10));

        assertThat(200L - turnedAway.get())
                .isBetween(FileWriteQueue.MAX_WEIGHT >> 20, (FileWriteQueue.MAX_WEIGHT >> 20) + 1);
        assertThat(failures).hasSize(turnedAway.get());
    }

    /** What a reader can see is what a kill could leave. Windows does not replace a file that is being read. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileIsWholeAtEveryMoment() throws IOException {
        Path file = folder.resolve("fish");
        Bytes content = Bytes.of(new byte[300_000]);
        AtomicFiles.put(file, content);
        diskWakes.complete(null);

        for (int round = 0; round < 30; round++) {
            CompletableFuture<Void> done = new CompletableFuture<>();
            writer.put(file, content, () -> done.complete(null));
            do {
                assertThat(Files.size(file)).isEqualTo(content.size());
            } while (!done.isDone());
        }
    }

    private void put(String name, String content) {
        writer.put(folder.resolve(name), Bytes.ofText(content), () -> {});
    }

    private void writeOnceAwake(Path file, Bytes content) throws IOException {
        diskWakes.join();
        AtomicFiles.put(file, content);
        written.add(file.getFileName().toString());
    }
}
