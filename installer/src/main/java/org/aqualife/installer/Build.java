package org.aqualife.installer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What one build starts from, and where it puts things. */
record Build(Path root, String version) {
    static final String DESCRIPTION = "An aquarium whose fish swim from computer to computer";

    Path appJar() {
        return root.resolve("app/target/aqualife.jar");
    }

    /** The program as it runs, unpacked. */
    Path image() {
        return root.resolve("installer/target/image");
    }

    Path packages() {
        return root.resolve("installer/target/packages");
    }

    /** A folder for one step's intermediate files. */
    Path work(String step) throws IOException {
        return Files.createDirectories(work().resolve(step));
    }

    private Path work() {
        return root.resolve("installer/target/work");
    }

    void startAfresh() throws IOException {
        for (Path folder : List.of(image(), packages(), work())) {
            if (Files.exists(folder)) {
                try (Stream<Path> files = Files.walk(folder)) {
                    for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
            Files.createDirectories(folder);
        }
    }

    /** Windows and macOS take nothing but numbers. */
    String numericVersion() {
        return version.replaceFirst("-.*", "");
    }

    Path packageFile(String system, String extension) {
        String processor = System.getProperty("os.arch").replaceFirst("amd64|x86_64", "x64");
        return packages().resolve("aqualife-" + version + "-" + system + "-" + processor + "." + extension);
    }

    /** The jars on this program's own class path whose names fit. */
    static List<Path> jars(String pattern) {
        List<Path> jars = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(jar -> String.valueOf(jar.getFileName()).matches(pattern))
                .toList();
        if (jars.isEmpty()) {
            throw new IllegalStateException("no jar on the class path is called " + pattern);
        }
        return jars;
    }

    static String resource(String name) throws IOException {
        try (InputStream text = Objects.requireNonNull(Build.class.getResourceAsStream(name), name)) {
            return new String(text.readAllBytes(), UTF_8);
        }
    }

    static void copyResources(String from, Path folder, String... names) throws IOException {
        for (String name : names) {
            Files.writeString(Files.createDirectories(folder).resolve(name), resource(from + name));
        }
    }
}
