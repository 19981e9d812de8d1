package org.aqualife.app.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;

/** Where the socket of a data folder's tank may be. Both ends work this out, so no file has to point to it. */
final class SocketPaths {
    private SocketPaths() {}

    /**
     * The data folder comes first, because a service may have a temporary folder of its own. The second place is for a
     * data folder that is read-only, cannot hold a socket, or is too deep: a socket's path has about 100 bytes.
     */
    static List<Path> of(Path dataFolder) throws IOException {
        Path real = Files.exists(dataFolder)
                ? dataFolder.toRealPath()
                : dataFolder.toAbsolutePath().normalize();
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        return List.of(
                real.resolve("control").resolve("socket"),
                temporary
                        .resolve("aqualife-" + digest(PrivateFolder.user().getName()))
                        .resolve(digest(real.toString())));
    }

    private static String digest(String text) {
        return HexFormat.of()
                .toHexDigits(UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).getLeastSignificantBits());
    }
}
