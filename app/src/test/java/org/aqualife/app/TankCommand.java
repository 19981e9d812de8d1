package org.aqualife.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command line of a whole process that runs from this test's class path. */
final class TankCommand {
    private TankCommand() {}

    /** Standard output and standard error both go to the end of {@code output}. */
    static ProcessBuilder of(List<String> forJava, Path output, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(forJava);
        command.addAll(
                List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile()));
    }
}
