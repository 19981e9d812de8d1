package org.aqualife.overlay.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.aqualife.overlay.lab.experiment.Experiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
    private final StringWriter errors = new StringWriter();

    @TempDir
    Path folder;

    static Stream<String> experiments() {
        return Experiments.ALL.stream()
                .filter(each -> !each.measuresThisComputer())
                .map(Experiment::name);
    }

    /** Returns all that it printed. */
    private String lab(int status, String... args) {
        PrintStream real = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            assertThat(Main.commandLine().setErr(new PrintWriter(errors, true)).execute(args))
                    .as("%s", errors)
                    .isEqualTo(status);
        } finally {
            System.setOut(real);
        }
        return printed.toString(UTF_8);
    }

    private Map<Path, String> files(String run) throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.list(folder.resolve(run))) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName(), Files.readString(file));
            }
        }
        return contents;
    }

    @ParameterizedTest
    @MethodSource("experiments")
    void anExperimentWritesATableAndAChartAndTheSameSeedGivesTheSameBytes(String name) throws IOException {
        String first = lab(0, "run", name, "--small", "--seed=2", "--out=" + folder.resolve("first"));
        String second = lab(0, "run", name, "--small", "--seed=2", "--out=" + folder.resolve("second"));

        assertThat(second).isEqualTo(first).contains("| --");
        assertThat(files("second")).isEqualTo(files("first"));
        assertThat(files("first").keySet())
                .anyMatch(file -> file.toString().endsWith(".csv"))
                .anyMatch(file -> file.toString().endsWith(".svg"));
    }

    @Test
    void aReplayIsTheSameForOneSeedAndNotForAnother() {
        String trace = lab(0, "replay", "--seed", "7");

        assertThat(trace)
                .containsPattern("\\d+ a\\d -> a\\d JoinOk")
                .containsPattern("\\d+ [A-Z_]+ at a\\d")
                .contains("# One ring")
                .doesNotContain("Heartbeat");
        assertThat(lab(0, "replay", "--seed", "7")).isEqualTo(trace);
        assertThat(lab(0, "replay", "--seed", "8")).isNotEqualTo(trace);
    }

    @Test
    void wrongInputGetsOneLineThatNamesIt() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        lab(2, "run", "chrod");
        lab(2, "replay", "--peers=0");
        lab(1, "run", "--out=" + file);

        assertThat(errors.toString().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("'chrod'", "comparison"),
                        line -> assertThat(line).contains("--peers"),
                        line -> assertThat(line).contains("--out", file.toString()));
    }
}
