package org.aqualife.app.multihost;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Computers that keep their files on a server. */
class SharedHomeIT {
    @RegisterExtension
    final Testbed bed = new Testbed();

    @Test
    void computersWhoseLocksDoNotMeetKeepAFolderEachAndEveryFishOvernight() throws IOException {
        Path shared = Files.createDirectory(bed.folder().resolve("shared"));
        Files.writeString(shared.resolve("settings.txt"), "world = Room 12\nport = 24999\n");
        Path lock = Files.createFile(shared.resolve("lock"));
        List<Host> hosts = bed.lan().addSubnet("a", 3);
        for (Host host : hosts) {
            Path own = Files.createFile(bed.folder().resolve(host.name() + ".lock"));
            host.run("mount", "--bind", own.toString(), lock.toString());
        }
        String option = "--data-dir=" + shared;
        hosts.forEach(host -> bed.start(host.name(), host, option));
        bed.settle();
        List<String> firstDay = folders(hosts, option);
        bed.terminate("a1", "a2", "a3");

        hosts.forEach(host -> bed.start(host.name(), host, option));

        bed.settle();
        assertThat(folders(hosts, option)).doesNotHaveDuplicates().isEqualTo(firstDay);
        assertThat(bed.census().born()).hasSize(3 * Testbed.FISH_PER_TANK);
        for (Host host : hosts) {
            assertThat(bed.status(host.name(), option).toString()).contains("room 12", host.address() + ":24999");
        }
    }

    private List<String> folders(List<Host> hosts, String option) {
        return hosts.stream()
                .map(host -> StatusIT.text(bed.status(host.name(), option), "dataDir"))
                .toList();
    }
}
