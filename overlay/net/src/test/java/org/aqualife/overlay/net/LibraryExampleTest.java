package org.aqualife.overlay.net;

import static org.aqualife.overlay.net.Await.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example of docs/library.md, as it is printed there, in processes of its own. */
class LibraryExampleTest {
    /** As a user gets it: with no binding for SLF4J. */
    private static final String CLASS_PATH = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.contains("slf4j-tinylog"))
            .collect(Collectors.joining(File.pathSeparator));

    private final String world = UUID.randomUUID().toString();
    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void endProcesses() throws InterruptedException {
        for (Process process : processes) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void theTokenGoesRoundTheRingAndNothingElseIsPrinted() throws IOException {
        compile(example());

        List<Path> outputs = List.of(launch("a"), launch("b"), launch("c", "first"));

        await().untilAsserted(() -> {
            for (Path output : outputs) {
                assertThat(Files.readAllLines(output))
                        .hasSizeGreaterThanOrEqualTo(2)
                        .allMatch(line -> line.matches("token \\d+ from [abc]"));
            }
        });
        processes.forEach(Process::destroy);
        await().until(() -> processes.stream().noneMatch(Process::isAlive));
    }

    @Test
    void exceptionsFromCallbacksArePrintedThoughTheyAreOfOneKind() throws IOException {
        compile(example()
                .replace("Integer.toString(count)", "\"no number\"")
                .replace("this.overlay = overlay;", "this.overlay = overlay; Integer.parseInt(\"at start\");"));

        Path output = launch("a", "first");

        await().untilAsserted(() -> assertThat(Files.readString(output))
                .contains("NumberFormatException", "at start", "at TokenRing.start", "no number"));
    }

    private static String example() throws IOException {
        Matcher example = Pattern.compile("```java\\R(import.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../../docs/library.md")));
        assertThat(example.find()).isTrue();
        return example.group(1);
    }

    private void compile(String program) throws IOException {
        Path source = Files.writeString(folder.resolve("TokenRing.java"), program);

        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", CLASS_PATH, source.toString()))
                .isZero();
    }

    private Path launch(String name, String... more) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "-cp", folder + File.pathSeparator + CLASS_PATH, "TokenRing", world, name));
        command.addAll(List.of(more));
        Path output = folder.resolve(name + ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        processes.add(builder.start());
        return output;
    }
}
