package org.aqualife.app.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The folder that a tank of format 1 left when it was killed. It is never made again: a new format adds a sample. */
public final class SampleFolder {
    public static final String WORLD = "sample";
    public static final String LABEL = "sample-f11f438a3006";
    public static final String REMOVED_FISH = "2b5b0e3b9194b90d";
    public static final int LIVING_FISH = 11;

    private static final Path SOURCE = Path.of("src/test/resources/sample-folders/format-1");

    private SampleFolder() {}

    public static void copyTo(Path target) throws IOException {
        try (Stream<Path> files = Files.walk(SOURCE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(SOURCE.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }
}
