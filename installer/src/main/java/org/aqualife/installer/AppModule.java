package org.aqualife.installer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * The app and its libraries as one module, which jlink can put inside the runtime. Java 17 uses an archive of classes
 * from a jar only while the jar keeps its path and its date; one of classes from the runtime works anywhere.
 */
final class AppModule {
    static final String NAME = "org.aqualife";
    static final String MAIN_CLASS = "org.aqualife.app.Main";
    static final String MAIN = NAME + "/" + MAIN_CLASS;

    private AppModule() {}

    /** Returns the module's jar. JavaFX is left out of it, to be linked as the modules that it wants to be. */
    static Path make(Build build, List<Path> javaFx) throws IOException {
        Path classes = build.work("module/classes");
        unpack(build.appJar(), entries(javaFx), classes);
        Path declaration = build.work("module/source").resolve("module-info.java");
        Files.writeString(
                declaration, "open module " + NAME + " {\n" + requirements(classes) + services(classes) + "}\n");
        new Tool("javac")
                .with("-proc:none", "-d", classes, "--module-path", Tool.searchPath(javaFx))
                .with("--patch-module", NAME + "=" + classes, declaration)
                .runInThisJvm();
        Path jar = build.work("module").resolve(NAME + ".jar");
        new Tool("jar")
                .with("--create", "--no-compress", "--file", jar, "--main-class", MAIN_CLASS)
                .with("--module-version", build.version(), "-C", classes, ".")
                .runInThisJvm();
        return jar;
    }

    static Set<String> entries(List<Path> jars) throws IOException {
        Set<String> names = new HashSet<>();
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                zip.stream().forEach(entry -> names.add(entry.getName()));
            }
        }
        return names;
    }

    private static void unpack(Path jar, Set<String> except, Path folder) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            for (JarEntry entry : file.versionedStream().toList()) {
                String name = entry.getName();
                if (!entry.isDirectory() && !except.contains(name) && !name.equals(JarFile.MANIFEST_NAME)) {
                    Path target = folder.resolve(name);
                    Files.createDirectories(target.getParent());
                    try (InputStream content = file.getInputStream(entry)) {
                        Files.copy(content, target);
                    }
                }
            }
        }
    }

    /** Asked of jdeps at each build, so that a new use of the JDK cannot be missing from the runtime. */
    private static String requirements(Path classes) throws IOException {
        String found = new Tool("jdeps")
                .with("--print-module-deps", "--ignore-missing-deps", classes)
                .runInThisJvm();
        Set<String> modules = new TreeSet<>(List.of(found.strip().split(",", -1)));
        modules.add("javafx.controls");
        return modules.stream().map(module -> "    requires " + module + ";\n").collect(Collectors.joining());
    }

    /** In a module, ServiceLoader reads the declaration and ignores META-INF/services. */
    private static String services(Path classes) throws IOException {
        StringBuilder directives = new StringBuilder();
        try (Stream<Path> files = Files.list(classes.resolve("META-INF/services"))) {
            for (Path file : files.sorted().toList()) {
                // tinylog reads those files by itself, and lists classes in them that a declaration would refuse.
                if (file.getFileName().toString().startsWith("org.tinylog.")) {
                    continue;
                }
                String providers = Files.readAllLines(file).stream()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(", "));
                directives.append(
                        "    uses %1$s;\n    provides %1$s with %2$s;\n".formatted(file.getFileName(), providers));
            }
        }
        return directives.toString();
    }
}
