package org.aqualife.installer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aqualife.overlay.testkit.lan.Host;
import org.aqualife.overlay.testkit.lan.Lan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes a Maven project of what docs/library.md prints, against what {@code mvn install} has just installed. */
class LibraryProjectIT {
    /** Its plugins are those of this build, so it can run offline and adds nothing to the local repository. */
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>org.example</groupId>
              <artifactId>token-ring</artifactId>
              <version>1</version>
              <properties>
                <maven.compiler.release>17</maven.compiler.release>
                <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
              </properties>
              <dependencies>%s</dependencies>
            </project>
            """;

    @TempDir
    Path project;

    @Test
    void theExampleCompilesInAProjectOfItsOwnAndItsTokenGoesRound() throws IOException {
        String dependency = printed("xml");
        assertThat(dependency).contains("<version>" + System.getProperty("project.version") + "</version>");
        Files.writeString(project.resolve("pom.xml"), POM.formatted(dependency));
        Path sources = Files.createDirectories(project.resolve("src/main/java"));
        Files.writeString(sources.resolve("TokenRing.java"), printed("java"));
        String classPath = compile();

        try (Lan lan = new Lan()) {
            Host host = lan.addSubnet("a", 1).get(0);
            List<Path> outputs = new ArrayList<>();
            for (List<String> arguments : List.of(List.of("a"), List.of("b"), List.of("c", "first"))) {
                Path output = project.resolve(arguments.get(0) + ".txt");
                Tool peer = Tool.ofJdk("java")
                        .with("-cp", classPath, "TokenRing", "demo")
                        .withAll(arguments);
                host.start(output, peer.command().command());
                outputs.add(output);
            }
            await().atMost(Computer.PATIENCE).untilAsserted(() -> {
                for (Path output : outputs) {
                    assertThat(Files.readAllLines(output))
                            .hasSizeGreaterThanOrEqualTo(2)
                            .allMatch(line -> line.matches("token \\d+ from [abc]"));
                }
            });
        }
    }

    /** Returns the project's class path. */
    private String compile() throws IOException {
        Path classPath = project.resolve("class-path.txt");
        new Tool(Path.of(System.getProperty("maven.home"), "bin", "mvn"))
                .with("--offline", "--batch-mode", "--file", project.resolve("pom.xml"))
                .with("-Dmaven.repo.local=" + System.getProperty("maven.repo.local"))
                .with("org.apache.maven.plugins:maven-compiler-plugin:3.14.1:compile")
                .with("org.codehaus.mojo:exec-maven-plugin:3.6.4:exec", "-Dexec.outputFile=" + classPath)
                .with("-Dexec.executable=echo", "-Dexec.args=%classpath")
                .setting("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
                .run();
        return Files.readString(classPath).strip();
    }

    private static String printed(String language) throws IOException {
        Matcher block = Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/library.md")));
        assertThat(block.find()).as("a block of " + language).isTrue();
        return block.group(1);
    }
}
