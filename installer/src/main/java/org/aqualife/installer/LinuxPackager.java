package org.aqualife.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;

/**
 * The image is the runtime itself, with a script to start it. jpackage's own launcher would first ask rpm and dpkg who
 * owns it, at every start.
 */
record LinuxPackager(Build build) implements Packager {
    private static final int ICON_SIZE = 256;

    @Override
    public Path runtime() {
        return build.image().resolve("aqualife");
    }

    @Override
    public void makeImage() throws IOException {
        Build.copyResources("linux/", runtime().resolve("bin"), "aqualife");
        Files.setPosixFilePermissions(runtime().resolve("bin/aqualife"), PosixFilePermissions.fromString("rwxr-xr-x"));
        Path share = runtime().resolve("share");
        Build.copyResources("linux/", share, "aqualife.desktop", "aqualife.ufw", "aqualife.firewalld.xml");
        Build.copyResources("", share, "settings.txt");
        Files.write(share.resolve("aqualife.png"), Icons.png(ICON_SIZE));
        // Whatever the builder's umask, every user must be able to run what root has installed.
        new Tool("chmod").with("-R", "u+w,a+rX,go-w", runtime()).run();
    }

    @Override
    public void makePackages() throws IOException {
        new Tool("tar")
                .with("--owner=0", "--group=0", "-czf", build.packageFile("linux", "tar.gz"))
                .with("-C", build.image(), runtime().getFileName())
                .run();

        Path scripts = build.work("deb");
        Build.copyResources("linux/", scripts, "postinst", "postrm", "copyright");
        Files.writeString(
                scripts.resolve("control"), Build.resource("linux/control").replace("@DEPENDS@", depends()));
        Tool.ofJdk("jpackage")
                .with("--type", "deb", "--name", "aqualife", "--runtime-image", runtime(), "--install-dir", "/opt")
                // To dpkg, a tilde comes before the release that it leads up to.
                .with("--app-version", build.version().replace('-', '~'))
                .with("--resource-dir", scripts, "--dest", build.packages())
                // An empty dpkg database saves jpackage half a minute of looking up dependencies that are not used.
                .setting("DPKG_ADMINDIR", build.work("no-packages").toString())
                // Ubuntu's default, zstd, packs less tightly, and xz's own default level is slow.
                .setting("DPKG_DEB_COMPRESSOR_TYPE", "xz")
                .setting("DPKG_DEB_COMPRESSOR_LEVEL", "2")
                .run();
    }

    private String depends() throws IOException {
        try (Stream<Path> files = Files.walk(runtime())) {
            var libraries =
                    files.filter(file -> file.toString().endsWith(".so")).toList();
            String headers = new Tool("objdump")
                    .with("--private-headers")
                    .withAll(libraries)
                    .setting("LC_ALL", "C")
                    .run();
            return DebianDepends.of(
                    headers,
                    libraries.stream()
                            .map(file -> file.getFileName().toString())
                            .toList());
        }
    }
}
