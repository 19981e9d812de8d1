package org.aqualife.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.aqualife.installer.Computer.Program;
import org.aqualife.overlay.testkit.lan.Lan;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Installs the Linux packages as docs/installing.md says, and uses them as a pupil would. */
class PackagesIT {
    private static final int AFTER_SIGTERM = 143;
    private static final String TRACES = "find /etc /opt /usr/bin /usr/lib/firewalld /usr/share/applications"
            + " -iname '*aqualife*' 2>/dev/null | sort";

    private final Lan lan = new Lan();

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    private Computer computer;

    @BeforeEach
    void plugIn() throws IOException {
        lan.addSubnet("a", 2);
        computer = new Computer(lan.host("a1"), folder);
    }

    @AfterEach
    void switchOff() {
        lan.close();
    }

    @Test
    void aFishSwimsFromTheInstalledWindowToThePortableArchiveWithoutAWarning() throws IOException {
        install();
        Program screen = computer.startScreen();
        Computer other = new Computer(lan.host("a2"), folder);
        other.asRoot("mkdir '/opt/USB stick'; tar -xzf " + Computer.built(".tar.gz") + " -C '/opt/USB stick'");
        await().until(() -> screen.printed().lines().anyMatch("0"::equals));

        Program window = computer.asPupil("aqualife", "--name=installed", "--speed=10", "--events=events");
        Program portable = other.asPupil(
                "/opt/USB stick/aqualife/bin/aqualife", "--name=portable", "--speed=10", "--events=-", "--headless");
        EventsReader here = new EventsReader(computer.home().resolve("events"));
        // This reads standard error too, and fails on any line that is not an event.
        EventsReader there = new EventsReader(portable.output());
        await().untilAsserted(() -> {
            assertThat(here.fishThat("born")).as(window.printed()).isNotEmpty();
            assertThat(there.fishThat("arrived")).containsAnyElementsOf(here.fishThat("born"));
        });
        await().until(() -> coloursOnScreen() > 10_000);
        assertThat(computer.asPupil("aqualife", "status").result()).contains("installed", "portable");

        computer.asPupil(
                        "xdotool",
                        "search",
                        "--onlyvisible",
                        "--name",
                        "installed",
                        "windowfocus",
                        "--sync",
                        "key",
                        "ctrl+n")
                .result();
        await().until(() -> there.neighbours().stream()
                        .distinct()
                        .filter(name -> !name.isEmpty())
                        .count()
                == 2);
        ProcessHandle another = ProcessHandle.of(window.process().pid())
                .orElseThrow()
                .children()
                .findAny()
                .orElseThrow();
        another.destroy();
        await().until(() -> !another.isAlive());

        assertThat(window.terminate()).isEqualTo(AFTER_SIGTERM);
        assertThat(portable.terminate()).isEqualTo(AFTER_SIGTERM);
        assertThat(window.printed()).isEmpty();
        assertThat(portable.printed().lines()).allMatch(line -> line.startsWith("{\"at\":"));
        assertThat(computer.home().resolve(".openjfx")).doesNotExist();
    }

    @Test
    void aLabsSettingsAndItsFishOutlastAnUpgradeAndARemoval() throws IOException {
        computer.asRoot("""
                mkdir -m 755 /etc/aqualife; cd /etc/aqualife; umask 022
                printf 'world = Room 12\\npassphrase-file = passphrase.txt\\nheadless = yes\\n' > settings.txt
                printf 'fish = 3\\necosystem = calm\\n' >> settings.txt
                echo 'seven green bottles' > passphrase.txt
                """);
        String before = computer.asRoot(TRACES);
        install();
        computer.asRoot(
                "mkdir -p /etc/xdg/autostart; ln -s /usr/share/applications/aqualife.desktop /etc/xdg/autostart");
        Program first = computer.asPupil("aqualife", "--events=-");
        await().until(() -> new EventsReader(first.output()).fishThat("born").size() == 3);
        assertThat(computer.asPupil("aqualife", "status").result()).containsIgnoringCase("Room 12 (private)");
        first.terminate();

        install();
        computer.asRoot("test -x /usr/bin/aqualife; test -f /etc/xdg/autostart/aqualife.desktop");
        computer.asRoot("dpkg --remove aqualife");
        assertThat(computer.asRoot(TRACES)).isEqualTo(before);

        install();
        Program second = computer.asPupil("aqualife", "--events=-");
        List<String> born = new EventsReader(first.output()).fishThat("born");
        await().untilAsserted(() -> assertThat(new EventsReader(second.output()).fishThat("restored"))
                .containsExactlyInAnyOrderElementsOf(born));
    }

    @Test
    void theCommandAnswersAsTheJarDoesAndAPurgeLeavesNothing() throws IOException {
        String before = computer.asRoot(TRACES);
        install();
        // With this option, an archive of classes that does not fit its new place is an error.
        assertThat(computer.asPupil("JDK_JAVA_OPTIONS=-Xshare:on", "aqualife", "--version")
                        .result())
                .contains("Aqualife " + System.getProperty("project.version"));
        Program wrong = computer.asPupil("aqualife", "--fish", "a few *");
        assertThat(wrong.awaitExit()).isEqualTo(2);
        assertThat(wrong.printed()).hasLineCount(1).contains("'a few *'");
        Program doctor = computer.asPupil("aqualife", "doctor");
        assertThat(doctor.awaitExit()).isIn(0, 1);
        assertThat(doctor.printed()).contains("eth0").doesNotContain("Exception");
        computer.asRoot("cd /etc; test -f aqualife/settings.txt; test -f ufw/applications.d/aqualife");

        computer.asRoot("dpkg --purge aqualife");
        assertThat(computer.asRoot(TRACES)).isEqualTo(before);
    }

    @Test
    void theBootstrapServerLiesBesideThePackagesWithAUnitThatSystemdAccepts() throws IOException {
        String remarks = new Tool("systemd-analyze")
                .with("verify", Computer.built(".service"))
                .run();

        assertThat(remarks).doesNotContain("aqualife");
        assertThat(Tool.ofJdk("java")
                        .with("-jar", Computer.built(".jar"), "--help")
                        .run())
                .contains("--bind");
    }

    @Test
    void theDebIsSmallAndAsksForGtkByBothItsNames() throws IOException {
        assertThat(Files.size(Computer.built(".deb"))).isLessThanOrEqualTo(45_000_000);
        assertThat(computer.asRoot("dpkg-deb --field " + Computer.built(".deb") + " Depends"))
                .contains("libgtk-3-0t64 | libgtk-3-0");
    }

    private void install() throws IOException {
        computer.asRoot("dpkg --install --no-triggers " + Computer.built(".deb"));
    }

    private long coloursOnScreen() throws IOException {
        IntBuffer pixels =
                ByteBuffer.wrap(Files.readAllBytes(computer.frameBuffer())).asIntBuffer();
        return IntStream.range(0, pixels.limit()).map(pixels::get).distinct().count();
    }

    private static ConditionFactory await() {
        return Awaitility.await().atMost(Computer.PATIENCE).pollInterval(Duration.ofMillis(200));
    }
}
