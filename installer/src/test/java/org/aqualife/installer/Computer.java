package org.aqualife.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.testkit.lan.Host;
import org.aqualife.overlay.testkit.lan.HostProcess;

/**
 * A host of the test network, made like a school's computer: it has no Java, and a pupil without privileges. What is
 * installed on it goes into memory that only this host sees, so that not even a killed test leaves a package behind.
 */
final class Computer {
    /** Only ends a test that has failed. */
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private static final String NOBODY = "65534";
    private static final String SET_APART = """
            set -e
            mount -t tmpfs layers "$1"
            for folder in /etc /opt /usr /var; do
                mkdir -p "$1/upper$folder" "$1/work$folder"
                mount -t overlay -o "lowerdir=$folder,upperdir=$1/upper$folder,workdir=$1/work$folder" overlay $folder
            done
            rm -rf /etc/aqualife /usr/bin/java
            if [ -d /usr/lib/jvm ]; then mount -t tmpfs none /usr/lib/jvm; fi
            """;

    private final Host host;
    private final Path folder;
    private int programs;

    /** A running program, and the file with all that it has printed. */
    record Program(HostProcess process, Path output) {
        int awaitExit() {
            return process.awaitExit(PATIENCE);
        }

        int terminate() {
            process.terminate();
            return awaitExit();
        }

        String printed() throws IOException {
            return Files.readString(output);
        }

        /** Waits for its success. */
        String result() throws IOException {
            int status = awaitExit();
            assertThat(status).as(printed()).isZero();
            return printed();
        }
    }

    Computer(Host host, Path parent) throws IOException {
        this.host = host;
        folder = Files.createDirectory(parent.resolve(host.name()));
        for (Path passage : List.of(parent, folder)) {
            Files.setPosixFilePermissions(passage, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
        host.run("install", "--directory", "--owner=" + NOBODY, home().toString());
        host.run(
                "sh",
                "-c",
                SET_APART,
                "sh",
                Files.createDirectory(folder.resolve("layers")).toString());
    }

    /** The one file among the packages whose name ends like this. */
    static Path built(String ending) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("target/packages").toAbsolutePath())) {
            List<Path> found =
                    files.filter(file -> file.toString().endsWith(ending)).toList();
            assertThat(found).as("packages that end in " + ending).hasSize(1);
            return found.get(0);
        }
    }

    Path home() {
        return folder.resolve("home");
    }

    /** Runs a line of shell to its successful end, with nobody there to answer a question. */
    String asRoot(String line) throws IOException {
        return start(List.of("sh", "-ec", line)).result();
    }

    /** Starts a program in the pupil's home folder, with nothing of this process's environment. */
    Program asPupil(String... command) {
        List<String> words = new ArrayList<>(List.of("setpriv", "--reuid", NOBODY, "--regid", NOBODY));
        words.addAll(List.of("--clear-groups", "--pdeathsig", "keep", "env", "-i", "--chdir", home().toString()));
        words.addAll(List.of("HOME=" + home(), "PATH=/usr/bin:/bin", "LANG=C.UTF-8", "DISPLAY=:0"));
        words.addAll(List.of(command));
        return start(words);
    }

    /** An X server whose only socket is an abstract one, which belongs to this host's network. */
    Program startScreen() {
        return start(List.of(
                "sh",
                "-c",
                "exec Xvfb :0 -displayfd 1 -nolisten unix -noreset -screen 0 1280x720x24 -fbdir " + folder));
    }

    /** The screen's pixels, in XWD format. */
    Path frameBuffer() {
        return folder.resolve("Xvfb_screen0");
    }

    Program start(List<String> command) {
        Path output = folder.resolve(++programs + ".out");
        return new Program(host.start(output, command), output);
    }
}
