package org.aqualife.overlay.testkit.lan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanIT {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final List<String> SLEEP = List.of("sleep", "120");

    private final Lan lan = new Lan();

    @TempDir
    Path folder;

    @AfterEach
    void closeNetwork() {
        lan.close();
    }

    @Test
    void hostsReachEachOtherWithinAndAcrossSubnets() {
        List<Host> a = lan.addSubnet("a", 2);
        List<Host> b = lan.addSubnet("b", 1);

        assertThat(reaches(a.get(0), a.get(1))).isTrue();
        assertThat(reaches(a.get(0), b.get(0))).isTrue();
    }

    @Test
    void aHostSeesNoneOfTheComputersOwnAdaptersOrNameServers() {
        Host host = lan.addSubnet("a", 1).get(0);

        assertThat(host.run("ip", "-brief", "link").lines().map(line -> line.split("[@ ]", 2)[0]))
                .containsExactly("lo", "eth0");
        assertThat(host.run("cat", "/etc/resolv.conf")).isEqualTo("nameserver 127.0.0.1\n");
    }

    @Test
    void anUnpluggedHostIsSilentUntilItIsPluggedInAgain() {
        List<Host> a = lan.addSubnet("a", 2);
        assertThat(reaches(a.get(0), a.get(1))).isTrue();

        a.get(1).unplug();
        assertThat(reaches(a.get(0), a.get(1))).isFalse();
        assertThat(a.get(1).run("ip", "link", "show", "eth0")).contains("LOWER_UP");

        a.get(1).plug();
        assertThat(reaches(a.get(0), a.get(1))).isTrue();
    }

    @Test
    void aCutPartsTwoSidesAndNobodyElseUntilItHeals() {
        List<Host> a = lan.addSubnet("a", 3);

        lan.cut(List.of(a.get(0)), List.of(a.get(1)));
        assertThat(reaches(a.get(0), a.get(1))).isFalse();
        assertThat(reaches(a.get(0), a.get(2))).isTrue();

        lan.heal();
        assertThat(reaches(a.get(0), a.get(1))).isTrue();
    }

    @Test
    void aHostCanBeMadeToDropOneKindOfPacket() {
        List<Host> a = lan.addSubnet("a", 2);

        a.get(1).drop("tcp flags & (syn | ack) == syn");

        assertThat(reaches(a.get(0), a.get(1))).isFalse();
        assertThat(reaches(a.get(1), a.get(0))).isTrue();
    }

    @Test
    void aWrongMatchIsReported() {
        Host host = lan.addSubnet("a", 1).get(0);

        assertThatThrownBy(() -> host.drop("no such match"))
                .isInstanceOf(LanException.class)
                .hasMessageContaining("syntax error");
    }

    @Test
    void signalsReachTheProgramItself() {
        Host host = lan.addSubnet("a", 1).get(0);
        HostProcess first = host.start(folder.resolve("log"), SLEEP);
        HostProcess second = host.start(folder.resolve("log"), SLEEP);
        await().until(() -> status(first.pid()).contains("Name:\tsleep"));

        first.pause();
        await().until(() -> status(first.pid()).contains("(stopped)"));
        first.resume();
        await().until(() -> status(first.pid()).contains("(sleeping)"));
        first.terminate();
        second.kill();

        assertThat(first.awaitExit(PATIENCE)).isEqualTo(128 + 15);
        assertThat(second.awaitExit(PATIENCE)).isEqualTo(128 + 9);
    }

    @Test
    void closingEndsEveryProcessEvenOnAnInterruptedThread() {
        lan.addSubnet("a", 2).get(0).start(folder.resolve("log"), SLEEP).pause();
        List<ProcessHandle> running = ProcessHandle.current().children().toList();

        Thread.currentThread().interrupt();
        lan.close();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(running).hasSize(4).noneMatch(ProcessHandle::isAlive);
    }

    @Test
    void nothingOutlivesAJvmThatIsKilled() throws IOException {
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Abandoned.class.getName(),
                        folder.resolve("log").toString())
                .redirectErrorStream(true)
                .start();
        List<ProcessHandle> running;
        try {
            assertThat(jvm.inputReader().readLine()).isEqualTo("running");
            running = jvm.descendants().toList();
        } finally {
            jvm.destroyForcibly();
        }

        assertThat(running).hasSize(3);
        for (ProcessHandle process : running) {
            await().until(() -> status(process.pid()), now -> now.isEmpty() || now.contains("(zombie)"));
        }
    }

    /** Builds a network and never closes it. */
    static final class Abandoned {
        public static void main(String[] args) throws IOException {
            HostProcess sleeper = new Lan().addSubnet("a", 1).get(0).start(Path.of(args[0]), SLEEP);
            await().until(() -> status(sleeper.pid()).contains("Name:\tsleep"));
            System.out.println("running");
            System.in.read();
        }
    }

    /** Nothing listens on the port, so a refusal is the proof that packets went there and back. */
    private static boolean reaches(Host from, Host to) {
        String dial = "LC_ALL=C timeout 1 bash -c ': </dev/tcp/" + to.address() + "/9'; true";
        return from.run("sh", "-c", dial).contains("Connection refused");
    }

    private static String status(long pid) throws IOException {
        try {
            return Files.readString(Path.of("/proc", Long.toString(pid), "status"));
        } catch (NoSuchFileException gone) {
            return "";
        }
    }
}
