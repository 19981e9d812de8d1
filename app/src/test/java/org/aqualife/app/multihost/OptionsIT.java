package org.aqualife.app.multihost;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The options whose effect shows only between hosts, or only on a host that the test may change. */
class OptionsIT {
    @RegisterExtension
    final Testbed bed = new Testbed();

    @Test
    void joinFindsATankWhereNeitherBroadcastNorMulticastArrives() {
        List<Host> hosts = bed.lan().addSubnet("a", 2);
        hosts.forEach(host -> host.drop("meta l4proto udp"));
        bed.start("a1", hosts.get(0));
        bed.awaitRing("a1");

        bed.start("a2", hosts.get(1), "--join", hosts.get(0).address());

        bed.settle();
    }

    @Test
    void onlyTanksWithTheSameWorldAndPassphraseMeet() throws IOException {
        List<Host> hosts = bed.lan().addSubnet("a", 4);
        Path plain = Files.writeString(bed.folder().resolve("plain.txt"), "blue reef");
        Path notepad = Files.writeString(bed.folder().resolve("notepad.txt"), "blue reef\r\n", UTF_16);
        Path wrong = Files.writeString(bed.folder().resolve("wrong.txt"), "red reef");
        bed.start("wrong", hosts.get(0), "--world=lab", "--passphrase-file=" + wrong);
        bed.start("elsewhere", hosts.get(1), "--world=hall", "--passphrase-file=" + plain);
        bed.awaitRing("wrong");
        bed.awaitRing("elsewhere");

        TankRun first = bed.start("first", hosts.get(2), "--world=lab", "--passphrase-file=" + plain);
        bed.start("second", hosts.get(3), "--world= Lab", "--passphrase-file=" + notepad);
        bed.awaitThat("many crossings", () -> first.events().fishThat("arrived").size() >= 8);

        bed.awaitRing("first", "second");
        assertThat(bed.tank("wrong").events().fishThat("arrived")).isEmpty();
        assertThat(bed.tank("elsewhere").events().fishThat("arrived")).isEmpty();
    }

    @Test
    void aReadOnlyDataFolderCostsOneWarningAndTheTankRuns() throws IOException {
        Host host = bed.lan().addSubnet("a", 1).get(0);
        String folder = Files.createDirectory(bed.folder().resolve("a1")).toString();
        host.run("mount", "--bind", "--read-only", folder, folder);

        TankRun tank = bed.start("a1", host);
        bed.awaitRing();
        bed.awaitEveryFishOnce();
        assertThat(StatusIT.text(bed.status("a1"), "name")).isEqualTo("a1");
        bed.terminate("a1");

        assertThat(Files.readAllLines(tank.output())).singleElement().asString().contains(folder, "saves nothing");
    }

    @Test
    void anAdapterThatDoesNotExistIsRefusedInOneLine() throws IOException {
        TankRun tank = bed.start("a1", bed.lan().addSubnet("a", 1).get(0), "--interface", "eth7");

        assertThat(bed.awaitExit("a1")).isEqualTo(2);
        assertThat(Files.readAllLines(tank.output())).singleElement().asString().contains("eth7", "eth0");
    }
}
