package org.aqualife.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The runtime's class-data-sharing archive: classes that are parsed and verified already, and mapped in at launch. */
final class ClassArchive {
    /** A real window needs these, and the training run's does not load them. */
    private static final String NATIVE_WINDOW =
            "com/sun/(glass/ui/(gtk|win|mac)|prism/(es2|d3d|impl/ps))/[^/]+\\.class";

    private ClassArchive() {}

    /** It goes where the JVM looks by default, so no option names a path. */
    static void dump(Build build, Path runtime, List<Path> classLists) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path list : classLists) {
            lines.addAll(Files.readAllLines(list));
        }
        AppModule.entries(RuntimeImage.javaFx()).stream()
                .filter(entry -> entry.matches(NATIVE_WINDOW))
                .sorted()
                .forEach(entry -> lines.add(entry.replaceFirst("\\.class$", "")));
        Path folder = build.work("archive");
        Path list = Files.write(folder.resolve("classlist"), merge(lines));
        Path java = runtime.resolve("bin/java");
        String remarks = new Tool(java)
                .with("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-m", AppModule.MAIN)
                .run();
        Files.writeString(folder.resolve("dump.log"), remarks);
        // By default the JVM passes over an archive that it cannot use, and only starts more slowly.
        new Tool(java).with("-Xshare:on", "-m", AppModule.MAIN, "--version").run();
    }

    /**
     * Makes one list of the lines of several JVMs, in the order of first use. Each JVM numbers its classes in its own
     * way, and only those of custom class loaders need the numbers.
     */
    static List<String> merge(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.startsWith("#") && !line.contains(" source: ") && !line.contains("/monocle/"))
                // Indexes into a constant pool hold only for the very class file that was run.
                .filter(line -> !line.startsWith("@cp "))
                .map(line -> line.replaceFirst(" id: \\d+$", ""))
                .distinct()
                .toList();
    }
}
