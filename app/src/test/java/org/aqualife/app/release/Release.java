package org.aqualife.app.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** An earlier release, built from git history. */
public record Release(String commit) {
    /** Names {@link #all} as a JUnit method source. */
    public static final String ALL = "org.aqualife.app.release.Release#all";

    static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

    private static final Path LISTS = PROJECT.resolve(".ci/releases");

    /** Builds those that are not built yet. Test classes run in parallel, and must not build into one folder at once. */
    public static synchronized List<Release> all() throws IOException, InterruptedException {
        Process build = new ProcessBuilder(PROJECT.resolve(".ci/build-releases").toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(build.getInputStream().readAllBytes(), UTF_8);
        assertThat(build.waitFor()).withFailMessage(() -> output).isZero();
        try (Stream<Path> files = Files.list(LISTS)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".txt"))
                    .sorted()
                    .map(name -> new Release(name.substring(0, name.lastIndexOf('.'))))
                    .toList();
        }
    }

    public Path tankJar() {
        return folder().resolve("app/target/aqualife.jar");
    }

    public Path serverJar() {
        return folder().resolve("bootstrap-server/target/aqualife-bootstrap.jar");
    }

    Path folder() {
        return PROJECT.resolve("target/releases").resolve(commit);
    }

    List<String> apiTypes() throws IOException {
        return Files.readAllLines(LISTS.resolve(commit + ".txt")).stream()
                .filter(line -> !line.isBlank())
                .toList();
    }
}
