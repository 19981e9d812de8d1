package org.aqualife.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aqualife.app.events.EventsReader;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Store;
import org.aqualife.overlay.Version;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A real tank on loopback, in the heap that its limits are set for. */
@Timeout(300)
class LimitsIT {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final List<String> SMALL_HEAP = List.of("-Xmx128m", "-XX:+UseG1GC", "-XX:+ExitOnOutOfMemoryError");
    private static final int OWN_FISH = 10;

    /** Each is more than the heap would hold. */
    private static final int PICTURES = 600;

    private static final int RECORDS = 40_000;

    private final String world = UUID.randomUUID().toString();
    private Process tank;

    @TempDir
    Path folder;

    @AfterEach
    void kill() {
        tank.destroyForcibly().onExit().join();
    }

    @Test
    void pastEveryLimitComesARefusalAndTheTankSwimsOnAndStartsAgain() throws Exception {
        EventsReader events = start("first");
        try (GreedyMember member = new GreedyMember(world, events.port(), 2)) {
            await().atMost(PATIENCE).until(member::hasJoined);

            int fish = member.untilRefused(
                    2 * Aquarium.MAX_FISH, (overlay, answer) -> member.offer(member.largeFish(), answer));
            assertThat(fish).isBetween(Aquarium.MAX_FISH - OWN_FISH, Aquarium.MAX_FISH);

            int pictures = member.untilRefused(
                    PICTURES,
                    (overlay, answer) -> overlay.store().put(bytes(member, Aquarium.MAX_PICTURE_BYTES), answer));
            assertThat(pictures).isBetween(Aquarium.MAX_MADE, PICTURES / 2);

            int records = member.untilRefused(RECORDS, (overlay, answer) -> {
                Entry record = Entry.of(Hash.of(bytes(member, 16)), new Version(1, 0), bytes(member, Store.MAX_VALUE));
                overlay.store().update(record, reading -> answer.accept(reading.answered()));
            });
            assertThat(records).isBetween(100, RECORDS / 10);

            int offers = member.offersReceived.get();
            await().atMost(PATIENCE).until(() -> member.offersReceived.get() > offers);
            await().atMost(PATIENCE)
                    .until(() -> saved().filter(file -> file.getName().startsWith("block-"))
                                    .count()
                            >= Aquarium.MAX_MADE);
            await().atMost(PATIENCE)
                    .until(() ->
                            saved().anyMatch(file -> file.getName().equals("replicas.dat") && file.length() > 4 << 20));
            System.out.printf("Taken: %d fish, %d pictures, %d records. %s%n", fish, pictures, records, heapInUse());
            assertThat(events.catchUp().fishThat("born")).hasSize(OWN_FISH);
            tank.destroy();
            assertThat(tank.waitFor()).isEqualTo(128 + 15);
        }

        EventsReader again = start("again");
        await().atMost(PATIENCE).until(() -> again.catchUp().fish().containsAll(events.fishThat("born")));
        assertThat(folder.resolve("output")).isEmptyFile();
        assertThat(folder.resolve("aqualife.log")).content().doesNotContain("failed", "Error");
    }

    private EventsReader start(String run) throws IOException {
        Files.writeString(
                folder.resolve("identity.json"), "{\"format\": 1, \"id\": \"1\", \"seat\": \"1\", \"name\": \"Full\"}");
        tank = TankCommand.of(
                        SMALL_HEAP,
                        folder.resolve("output"),
                        "--headless",
                        "--interface=lo",
                        "--world=" + world,
                        "--data-dir=" + folder,
                        "--ecosystem=calm",
                        "--fish=" + OWN_FISH,
                        "--events=" + folder.resolve(run))
                .start();
        EventsReader events = new EventsReader(folder.resolve(run));
        await().atMost(PATIENCE).until(() -> events.catchUp().fish().size() >= OWN_FISH);
        return events;
    }

    private Stream<File> saved() {
        return Stream.of(folder.resolve("worlds").toFile().listFiles()).flatMap(each -> Stream.of(each.listFiles()));
    }

    /** After a full collection. */
    private String heapInUse() throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        try (BufferedReader histogram = new ProcessBuilder(jcmd, Long.toString(tank.pid()), "GC.class_histogram")
                .start()
                .inputReader()) {
            return histogram
                    .lines()
                    .filter(line -> line.startsWith("Total"))
                    .map(line -> line.replaceAll(".* ", "") + " bytes of heap are in use.")
                    .collect(Collectors.joining());
        }
    }

    private static Bytes bytes(GreedyMember member, int size) {
        byte[] content = new byte[size];
        member.random.nextBytes(content);
        return Bytes.of(content);
    }
}
