package org.aqualife.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An application bundle that declares its use of the local network, alone and in a disk image. */
record MacPackager(Build build) implements Packager {
    private static final String NAME = "Aqualife";
    private static final String BUNDLE = NAME + ".app";

    @Override
    public Path runtime() throws IOException {
        return build.work("macos").resolve("runtime");
    }

    @Override
    public void makeImage() throws IOException {
        Path resources = build.work("macos/resources");
        Files.writeString(
                resources.resolve("Info.plist"),
                Build.resource("macos/Info.plist").replace("@VERSION@", build.numericVersion()));
        Path icon = Files.write(resources.resolve("aqualife.icns"), Icons.icns());
        // These become Contents/app. Anything added afterwards would break the bundle's seal.
        Path extras = build.work("macos/extras");
        Build.copyResources("macos/", extras, "aqualife", "org.aqualife.login.plist");
        Build.copyResources("", extras, "settings.txt");
        new Tool("chmod").with("755", extras.resolve("aqualife")).run();
        jpackage("app-image")
                .with("--runtime-image", runtime(), "--module", AppModule.MAIN, "--input", extras)
                .with("--icon", icon, "--resource-dir", resources, "--dest", build.image())
                .run();
    }

    @Override
    public void makePackages() throws IOException {
        new Tool("tar")
                .with("-czf", build.packageFile("macos", "tar.gz"), "-C", build.image(), BUNDLE)
                .run();
        Path made = build.work("macos/dmg");
        jpackage("dmg")
                .with("--app-image", build.image().resolve(BUNDLE), "--dest", made)
                .run();
        Files.move(made.resolve(NAME + "-" + acceptedVersion() + ".dmg"), build.packageFile("macos", "dmg"));
    }

    private Tool jpackage(String type) {
        return Packager.jpackage(type, NAME, acceptedVersion()).with("--mac-package-identifier", "org.aqualife");
    }

    /** jpackage refuses a version below 1 here. The one that users see is in Info.plist. */
    private String acceptedVersion() {
        return build.numericVersion().startsWith("0.") ? "1" : build.numericVersion();
    }
}
