package org.aqualife.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The API check can fail. It runs beside that check, because compiling the samples would slow the unit tests. */
class ApiComparisonIT {
    private static final List<String> LISTED = List.of("sample.Api");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class Api { public void a() {} }            | class Api {}
            class Api { protected void a() {} }         | class Api { void a() {} }
            class Api { public void a() {} }            | class Api { public void a() throws Exception {} }
            class Api {}                                | final class Api {}
            interface Api {}                            | interface Api { void a(); }
            interface Api { default void a() {} }       | interface Api { void a(); }
            interface Api { java.util.List<Long> a(); } | interface Api { java.util.List<String> a(); }
            interface Api { enum Nested { A, B } }      | interface Api { enum Nested { A } }
            interface Api { interface Nested {} }       | interface Api {}
            record Api(int a) {}                        | record Api(int a, int b) {}
            record Api(int a) {}                        | record Api(int b) {}
            record Api(int a, int b) {}                 | record Api(int b, int a) {}
            """)
    void aChangeThatBreaksCallersOrImplementersIsReported(String before, String after) throws IOException {
        assertThat(breaks(before, after)).singleElement().asString().contains("sample.Api");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class Api { void a() {} } | class Api { public void b() {} }
            interface Api {}          | interface Api { default void a() {} }
            interface Api {}          | interface Api { interface Nested { void a(); } }
            record Api(int a) {}      | record Api(int a, int b) { public Api(int a) { this(a, 0); } }
            """)
    void anAdditionIsAllowed(String before, String after) throws IOException {
        assertThat(breaks(before, after)).isEmpty();
    }

    @Test
    void aListedTypeMayMoveToAnotherJarButNotVanish() throws IOException {
        Path api = jar("Api", "class Api {}");
        Path other = jar("Other", "class Other {}");

        assertThat(ApiComparison.breaks(LISTED, List.of(api, other), List.of(other, jar("Api", "class Api {}"))))
                .isEmpty();
        assertThat(ApiComparison.breaks(LISTED, List.of(api, other), List.of(other)))
                .singleElement()
                .asString()
                .contains("REMOVED", "sample.Api");
    }

    @Test
    void aTypeThatIsNotListedMayVanish() throws IOException {
        Path api = jar("Api", "class Api {}");

        assertThat(ApiComparison.breaks(LISTED, List.of(api, jar("ApiPart", "class ApiPart {}")), List.of(api)))
                .isEmpty();
    }

    @Test
    void aListThatIsEmptyOrNamesNoReleasedTypeIsReported() throws IOException {
        List<Path> jars = List.of(jar("Api", "class Api {}"));

        assertThat(ApiComparison.breaks(List.of(), jars, jars)).isNotEmpty();
        assertThat(ApiComparison.breaks(List.of("sample.Api", "sample.Typo"), jars, jars))
                .singleElement()
                .asString()
                .contains("sample.Typo");
    }

    private List<String> breaks(String before, String after) throws IOException {
        return ApiComparison.breaks(LISTED, List.of(jar("Api", before)), List.of(jar("Api", after)));
    }

    private Path jar(String type, String declaration) throws IOException {
        Path work = Files.createTempDirectory(folder, type);
        Path source = Files.writeString(work.resolve(type + ".java"), "package sample; public " + declaration);
        Path jar = work.resolve("sample.jar");
        run("javac", "-proc:none", "--class-path", work.toString(), "-d", work.toString(), source.toString());
        run("jar", "--create", "--file", jar.toString(), "-C", work.toString(), "sample");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .as("the exit status of %s", tool)
                .isZero();
    }
}
