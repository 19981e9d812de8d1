package org.aqualife.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.aqualife.app.events.EventsReader;
import org.aqualife.app.status.StatusQuery;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whole processes, kept on loopback and in a world of their own. */
@Timeout(120)
class MainTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final String world = UUID.randomUUID().toString();
    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void killAll() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }

    @Test
    void aHeadlessTankRunsWithoutLoadingJavaFx() throws Exception {
        ProcessBuilder tank = tank("--headless", "--fish=3", "--events=" + folder.resolve("events"));
        tank.command().add(1, "-verbose:class");
        Process process = start(tank.redirectOutput(folder.resolve("classes").toFile()));

        EventsReader events = awaitNeighbours(folder.resolve("events"));
        awaitFish(events, 3);
        process.destroy();
        process.waitFor();

        assertThat(List.of(events.left(), events.right())).containsOnly(events.name());
        assertThat(events.fishThat("born")).hasSize(3);
        assertThat(Files.readAllLines(folder.resolve("classes")))
                .anyMatch(line -> line.contains(" org.aqualife.aquarium.Aquarium "))
                .noneMatch(line -> line.matches(".* (javafx|com\\.sun\\.javafx|java\\.awt)\\..*"));
    }

    @Test
    void aFolderServesOneProcessAtATimeAndHatchesFishOnce() throws Exception {
        Process first = start(tank("--headless", "--fish=2", "--events=" + folder.resolve("first")));
        EventsReader before = awaitNeighbours(folder.resolve("first"));

        assertRefused(tank("--headless"), 1, "another tank is using");

        awaitFish(before, 2);
        first.destroyForcibly().waitFor();
        start(tank("--headless", "--fish=2", "--events=" + folder.resolve("again")));
        EventsReader after = awaitNeighbours(folder.resolve("again"));
        awaitFish(after, 2);
        assertThat(after.fishThat("restored")).hasSameElementsAs(before.fish());
        assertThat(after.name()).isEqualTo(before.name());
        assertThat(before.fishThat("born")).hasSize(2);
        assertThat(after.fishThat("born")).isEmpty();
    }

    @Test
    void statusShowsARunningTankWithoutANodeOrJavaFxAndSaysWhenThereIsNone() throws Exception {
        ProcessBuilder status = aqualife("status", "--data-dir=" + folder.resolve("data"));
        assertRefused(status, 1, "no tank of yours is running");
        assertThat(folder.resolve("data")).doesNotExist();
        Process tank = start(tank("--headless", "--name=Reef", "--fish=1", "--events=" + folder.resolve("events")));
        EventsReader events = awaitNeighbours(folder.resolve("events"));
        awaitFish(events, 1);

        ProcessBuilder traced = aqualife("status", "--data-dir=" + folder.resolve("data"));
        traced.command().add(1, "-verbose:class");
        assertThat(start(traced.redirectOutput(folder.resolve("out").toFile())).waitFor())
                .isZero();

        assertThat(Files.readString(folder.resolve("out")))
                .contains(
                        "Tank         Reef",
                        world,
                        "this tank is alone",
                        events.fishThat("born").get(0))
                .doesNotContain(" javafx.", " sun.nio.ch.DatagramChannelImpl ", " org.aqualife.overlay.net.Node ");
        tank.destroyForcibly().waitFor();
        assertRefused(status, 1, "no tank of yours is running");
    }

    @Test
    void ofTwoTanksOnCopiesOfOneFolderOneTakesANewIdentityAndBothJoin() throws Exception {
        Path identity = Path.of("identity.json");
        start(tank("--headless", "--fish=1", "--speed=50", "--events=" + folder.resolve("first")));
        EventsReader first = awaitNeighbours(folder.resolve("first"));
        awaitFish(first, 1);
        Path copy = Files.createDirectory(folder.resolve("copy"));
        String original =
                Files.readString(Files.copy(folder.resolve("data").resolve(identity), copy.resolve(identity)));

        start(tank(
                "--headless", "--fish=1", "--speed=50", "--events=" + folder.resolve("second"), "--data-dir=" + copy));

        EventsReader second = awaitNeighbours(folder.resolve("second"));
        await().atMost(PATIENCE).untilAsserted(() -> {
            first.catchUp();
            second.catchUp();
            assertThat(first.right()).isNotNull().isNotEqualTo(second.right());
            assertThat(second.right()).isNotNull();
            assertThat(List.of(
                            Files.readString(folder.resolve("data").resolve(identity)),
                            Files.readString(copy.resolve(identity))))
                    .doesNotHaveDuplicates()
                    .contains(original);
            assertThat(List.of(first.fishThat("arrived"), second.fishThat("arrived")))
                    .noneMatch(List::isEmpty);
        });
    }

    @Test
    void aWrongOptionExitsWithTwoAndOneLine() throws Exception {
        assertRefused(tank("--headless", "--fish", "two\nlines"), 2, "--fish needs a whole number");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTildeIsTheHomeThatTheDataFolderIsIn() throws Exception {
        Path empty = Files.createFile(folder.resolve(world));
        ProcessBuilder tank = tank("--headless", "--passphrase-file=~/" + world);
        tank.environment().put("HOME", folder.toString());

        assertRefused(tank, 2, empty + " is empty");
    }

    @Test
    void aPortThatIsTakenIsNamed() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertRefused(tank("--headless", "--port=" + taken.getLocalPort()), 1, "port " + taken.getLocalPort());
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayThereIsOneLineAndNothingHasBegun() throws Exception {
        ProcessBuilder tank = tank("--events=" + folder.resolve("events"));
        tank.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR"));

        assertRefused(tank, 1, "--headless");

        assertThat(folder.resolve("events")).isEmptyFile();
        assertThat(folder.resolve("data/identity.json")).doesNotExist();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNameSurvivesThePosixLocaleOnItsWayToStandardOutput() throws Exception {
        // The shell supplies the bytes, since this JVM's own locale might not be able to.
        Path name = Files.writeString(folder.resolve("name"), "Café 珊瑚 🐠");
        ProcessBuilder tank = tank("--headless", "--events=-");
        tank.command().addAll(0, List.of("sh", "-c", "exec \"$@\" --name \"$(cat \"$0\")\"", name.toString()));
        tank.environment().put("LC_ALL", "POSIX");
        start(tank.redirectOutput(folder.resolve("out").toFile()));

        assertThat(awaitNeighbours(folder.resolve("out")).name()).isEqualTo("Café 珊瑚 🐠");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aTankWhoseEventsNobodyReadsStillSwimsAndHandsOverItsFishWhenTerminated() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(start(new ProcessBuilder("mkfifo", pipe.toString())).waitFor())
                .isZero();
        Process leaver = start(tank("--headless", "--name=leaver", "--fish=5", "--speed=0.01", "--events=" + pipe));
        start(tank(
                "--headless",
                "--fish=0",
                "--data-dir=" + folder.resolve("other"),
                "--events=" + folder.resolve("events")));
        EventsReader stayer = new EventsReader(folder.resolve("events"));
        await().atMost(PATIENCE)
                .until(() -> "leaver".equals(stayer.catchUp().left()) && "leaver".equals(stayer.right()));
        await().atMost(PATIENCE)
                .until(() -> StatusQuery.ask(List.of(folder.resolve("data")), false, Optional.empty())
                        .contains("Fish (5)"));

        leaver.toHandle().destroy();

        assertThat(leaver.waitFor()).isEqualTo(128 + 15);
        assertThat(leaver.getErrorStream()).isEmpty();
        awaitFish(stayer, 5);
    }

    private ProcessBuilder tank(String... options) {
        ProcessBuilder tank = aqualife("--interface=lo", "--world=" + world, "--data-dir=" + folder.resolve("data"));
        tank.command().addAll(List.of(options));
        return tank;
    }

    private static ProcessBuilder aqualife(String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(
                List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder tank = new ProcessBuilder(command);
        // Java announces these on standard error.
        tank.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
        return tank;
    }

    private Process start(ProcessBuilder command) throws IOException {
        Process process = command.start();
        processes.add(process);
        return process;
    }

    private void assertRefused(ProcessBuilder tank, int status, String cause) throws Exception {
        Path output = folder.resolve("refusal");
        Process process = start(tank.redirectErrorStream(true).redirectOutput(output.toFile()));

        assertThat(process.waitFor()).isEqualTo(status);
        assertThat(Files.readAllLines(output, UTF_8))
                .singleElement()
                .asString()
                .startsWith("aqualife: ")
                .contains(cause);
    }

    /** Fish are born only once they are saved, which may be after the tank has found its neighbours. */
    private static void awaitFish(EventsReader events, int count) {
        await().atMost(PATIENCE).until(() -> events.catchUp().fish().size() == count);
    }

    private static EventsReader awaitNeighbours(Path file) {
        EventsReader events = new EventsReader(file);
        await().atMost(PATIENCE).until(() -> events.catchUp().right() != null);
        return events;
    }
}
