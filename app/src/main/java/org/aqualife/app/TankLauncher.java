package org.aqualife.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.settings.InheritedSettings;
import org.aqualife.app.settings.RawSettings;

/** Starts the process for "Open another tank" and passes it its settings. That process outlives this one. */
final class TankLauncher {
    /** What the new tank prints once it runs. */
    static final String READY = "ready";

    private static final int MAX_INHERITANCE_BYTES = 64 * 1024;
    private static final String MAIN_CLASS = "org.aqualife.app.Main";
    private static final String COMPLAINT = "aqualife: ";

    private TankLauncher() {}

    /** Blocks until the new tank runs, or has given up. */
    static void open(String inheritedSettings) throws Refusal {
        String complaint = "it ended without a word";
        try {
            Process tank =
                    new ProcessBuilder(command()).redirectErrorStream(true).start();
            try (OutputStream input = tank.getOutputStream()) {
                input.write(inheritedSettings.getBytes(UTF_8));
            }
            try (BufferedReader output = tank.inputReader()) {
                for (String line = output.readLine(); line != null; line = output.readLine()) {
                    if (line.equals(READY)) {
                        return;
                    }
                    complaint = line.startsWith(COMPLAINT) ? line.substring(COMPLAINT.length()) : complaint;
                }
            }
        } catch (IOException e) {
            complaint = Console.reason(e);
        }
        throw Refusal.failed("the other tank did not start: " + complaint);
    }

    static RawSettings inheritedSettings() throws Refusal {
        try {
            return InheritedSettings.read(new String(System.in.readNBytes(MAX_INHERITANCE_BYTES), UTF_8));
        } catch (IOException e) {
            throw Refusal.cannotStart("cannot read standard input: " + Console.reason(e));
        }
    }

    private static List<String> command() {
        String installed = System.getProperty("jpackage.app-path");
        if (installed != null) {
            return List.of(installed, InheritedSettings.ARGUMENT);
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // Whatever JavaFX had to be told about this screen holds for the new window too.
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.matches("(glass|prism|monocle)\\..*"))
                .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
        Module module = TankLauncher.class.getModule();
        command.addAll(
                module.isNamed()
                        ? List.of("-m", module.getName() + "/" + MAIN_CLASS)
                        : List.of("-cp", System.getProperty("java.class.path"), MAIN_CLASS));
        command.add(InheritedSettings.ARGUMENT);
        return command;
    }
}
