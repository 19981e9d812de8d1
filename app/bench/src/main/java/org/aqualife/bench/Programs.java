package org.aqualife.bench;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aqualife.bench.rival.Echo;
import org.jspecify.annotations.Nullable;

/**
 * The command lines of what is measured.
 *
 * @param aqualife what starts a tank: an installed launcher, or Java with the jar
 * @param appJar where the bare window finds JavaFX
 */
record Programs(List<String> aqualife, Path appJar) {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    static Programs of(@Nullable Path launcher, Path appJar) {
        return new Programs(
                launcher == null ? List.of(JAVA, "-jar", appJar.toString()) : List.of(launcher.toString()), appJar);
    }

    List<String> tank(String name, Path folder, Path events, List<String> options) {
        return Stream.of(aqualife, List.of("--name=" + name, "--data-dir=" + folder, "--events=" + events), options)
                .flatMap(List::stream)
                .toList();
    }

    List<String> rival(Class<?> main, String... arguments) {
        return java(System.getProperty("java.class.path"), main.getName(), arguments);
    }

    /** By name, because this process has no JavaFX to load the class with. */
    List<String> bareWindow(int sprites) {
        return java(
                System.getProperty("java.class.path") + File.pathSeparator + appJar,
                Echo.class.getPackageName() + ".BareWindow",
                Integer.toString(sprites));
    }

    private static List<String> java(String classPath, String main, String... arguments) {
        return Stream.concat(Stream.of(JAVA, "-cp", classPath, main), Stream.of(arguments))
                .toList();
    }
}
