package org.aqualife.installer;

import java.io.IOException;
import java.nio.file.Path;

/** One system's way to wrap the runtime. jpackage builds only for the system that it runs on. */
interface Packager {
    static Packager of(String system, Build build) {
        if (system.startsWith("Windows")) {
            return new WindowsPackager(build);
        }
        return system.startsWith("Mac") ? new MacPackager(build) : new LinuxPackager(build);
    }

    /** jpackage, told what Windows and macOS both want to know. */
    static Tool jpackage(String type, String name, String version) {
        return Tool.ofJdk("jpackage")
                .with("--type", type, "--name", name, "--app-version", version)
                .with("--vendor", "Aqualife", "--description", Build.DESCRIPTION);
    }

    /** Where the runtime is to be linked. The folder does not exist yet. */
    Path runtime() throws IOException;

    /** Adds launchers and an icon to the runtime, in {@link Build#image}. */
    void makeImage() throws IOException;

    /** Makes the portable archive and the native package of the image, in {@link Build#packages}. */
    void makePackages() throws IOException;
}
