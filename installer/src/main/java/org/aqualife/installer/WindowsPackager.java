package org.aqualife.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A Windows program either has a console or has none, so there are two launchers. File names ignore case there, so
 * the one for the menu cannot be called Aqualife.exe: aqualife.exe is the command.
 */
record WindowsPackager(Build build) implements Packager {
    private static final String NAME = "Aqualife";
    private static final String WINDOWED = "Aqualife Tank";
    /** By this, a release finds the one that it replaces. Never change it. */
    private static final String UPGRADE_CODE = "7d0c5b0e-3f6a-4c59-9a51-c2e8f14b6d37";

    @Override
    public Path runtime() throws IOException {
        return build.work("windows").resolve("runtime");
    }

    @Override
    public void makeImage() throws IOException {
        Path resources = build.work("windows/resources");
        Path icon = Files.write(resources.resolve("aqualife.ico"), Icons.ico());
        Path console = Files.writeString(resources.resolve("console.properties"), "win-console=true\n");
        Packager.jpackage("app-image", WINDOWED, build.numericVersion())
                .with("--runtime-image", runtime(), "--module", AppModule.MAIN, "--icon", icon)
                .with("--add-launcher", "aqualife=" + console, "--dest", build.image())
                .run();
        Path image = Files.move(build.image().resolve(WINDOWED), build.image().resolve(NAME));
        Build.copyResources("", image.resolve("example"), "settings.txt");
    }

    @Override
    public void makePackages() throws IOException {
        new Tool("jar")
                .with("--create", "--no-manifest", "--file", build.packageFile("windows", "zip"))
                .with("-C", build.image(), NAME)
                .runInThisJvm();
        Path resources = build.work("windows/resources");
        Build.copyResources("windows/", resources, "main.wxs");
        Packager.jpackage("msi", NAME, build.numericVersion())
                .with("--app-image", build.image().resolve(NAME), "--install-dir", NAME)
                .with("--icon", resources.resolve("aqualife.ico"), "--win-upgrade-uuid", UPGRADE_CODE)
                .with("--resource-dir", resources, "--dest", build.packages())
                .run();
    }
}
