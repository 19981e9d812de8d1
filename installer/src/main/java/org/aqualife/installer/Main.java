package org.aqualife.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Builds this system's packages. The arguments are the project's root folder and its version. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        Build build = new Build(Path.of(arguments[0]).toAbsolutePath().normalize(), arguments[1]);
        build.startAfresh();
        Packager packager = Packager.of(System.getProperty("os.name"), build);

        Path runtime = packager.runtime();
        RuntimeImage.link(build, runtime);
        ClassArchive.dump(build, runtime, TrainingRun.run(build, runtime));
        packager.makeImage();
        if (Boolean.getBoolean("imageOnly")) {
            return;
        }
        packager.makePackages();
        for (String name : List.of("target/aqualife-bootstrap.jar", "aqualife-bootstrap.service")) {
            Path file = build.root().resolve("bootstrap-server").resolve(name);
            Files.copy(file, build.packages().resolve(file.getFileName()));
        }
        System.out.println("The packages are in " + build.packages());
    }
}
