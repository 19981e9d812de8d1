package org.aqualife.installer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A Java runtime with the app, JavaFX and the JVM's options inside it. */
final class RuntimeImage {
    private static final String NATIVE_LIBRARY = "[^/]+\\.(so|dll|dylib)";
    /** The app plays no sound and has no splash screen, and on Linux each would need further packages. */
    private static final String UNUSED_FILES = "regex:.*/(lib)?(jsound|splashscreen|atk-wrapper)\\.(so|dll|dylib)";

    private RuntimeImage() {}

    /** The jars for this system; those without a classifier are empty. */
    static List<Path> javaFx() {
        return Build.jars("javafx-[a-z]+-.*-(linux|win|mac).*\\.jar");
    }

    /** Nothing in it is compressed: the packages compress better that way, and classes load faster. */
    static void link(Build build, Path runtime) throws IOException {
        List<Path> modules = new ArrayList<>(javaFx());
        modules.add(AppModule.make(build, javaFx()));
        new Tool("jlink")
                .with("--module-path", Tool.searchPath(modules), "--output", runtime)
                .with("--add-modules", AppModule.NAME)
                .with("--no-header-files", "--no-man-pages", "--exclude-files=" + UNUSED_FILES)
                .with("--exclude-resources=regex:/javafx\\.graphics/" + NATIVE_LIBRARY)
                .with("--add-options="
                        + String.join(" ", options(Runtime.version().feature())))
                .runInThisJvm();
        for (Path jar : javaFx()) {
            unpackNativeLibraries(jar, runtime);
        }
    }

    /** They hold for every way of starting the runtime, and a command line can overrule them. */
    private static List<String> options(int javaRelease) throws IOException {
        List<String> options = new ArrayList<>(Build.resource("jvm-options.txt")
                .lines()
                .filter(line -> line.startsWith("-"))
                .toList());
        if (javaRelease >= 24) {
            options.addAll(List.of("--enable-native-access=javafx.graphics", "--sun-misc-unsafe-memory-access=allow"));
        }
        return options;
    }

    /** JavaFX looks beside the JDK's own first. Otherwise it would copy them into each user's home folder. */
    private static void unpackNativeLibraries(Path jar, Path runtime) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                String name = entry.getName();
                Path target =
                        runtime.resolve(name.endsWith(".dll") ? "bin" : "lib").resolve(name);
                // On Windows, both bring Microsoft's C runtime.
                if (name.matches(NATIVE_LIBRARY) && Files.notExists(target)) {
                    try (InputStream library = zip.getInputStream(entry)) {
                        Files.copy(library, target);
                    }
                }
            }
        }
    }
}
