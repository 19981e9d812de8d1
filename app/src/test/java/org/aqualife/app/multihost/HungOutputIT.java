package org.aqualife.app.multihost;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A full pipe that nobody reads stands for a disk or a console that does not answer. */
class HungOutputIT {
    @RegisterExtension
    final Testbed bed = new Testbed();

    @Test
    void aTankWhoseLogAndConsoleHangSwimsSavesAndLeaves() throws IOException {
        List<Host> hosts = bed.lan().addSubnet("a", 2);
        Path folder = Files.createDirectory(bed.folder().resolve("a1"));
        // The damage gives the tank something to say from the start.
        Files.createFile(folder.resolve("identity.json"));
        String script = "mkfifo \"$0\"; exec 3<>\"$0\"; dd if=/dev/zero of=\"$0\" bs=1 oflag=nonblock 2>/dev/null;"
                + " exec \"$@\" >&3 2>&3";

        bed.start(List.of("sh", "-c", script, folder.resolve("aqualife.log").toString()), "a1", hosts.get(0));
        bed.start("a2", hosts.get(1));

        bed.settle();
        assertThat(StatusIT.column(bed.status("a1"), "fileTroubles", "id")).containsExactly("file-damaged");
        assertThat(folder.resolve("identity.json")).isNotEmptyFile();
        bed.terminate("a1");
        bed.awaitEveryFishOnce();
    }
}
