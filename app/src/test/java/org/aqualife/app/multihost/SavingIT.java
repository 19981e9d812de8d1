package org.aqualife.app.multihost;

import static org.aqualife.app.multihost.StatusIT.column;
import static org.aqualife.app.multihost.Testbed.FISH_PER_TANK;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.aqualife.app.folder.SampleFolder;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SavingIT {
    @RegisterExtension
    final Testbed bed = new Testbed();

    @Test
    void aFullDiskCostsOneWarningAndTheFishAreSavedOnceThereIsRoom() throws IOException {
        Host host = bed.lan().addSubnet("a", 1).get(0);
        String disk = Files.createDirectory(bed.folder().resolve("a1")).toString();
        host.run("mount", "--types=tmpfs", "--options=size=128k", "small", disk);
        host.run("fallocate", "--length=128K", disk + "/ballast");
        TankRun tank = bed.start("a1", host);
        bed.startSubnet("b", 1, "--join", host.address());
        bed.settle();
        assertThat(host.run("find", disk, "-name", "*.dat")).isEmpty();
        assertThat(column(bed.status("a1"), "fileTroubles", "id")).containsExactly("not-saving");

        host.run("rm", disk + "/ballast");
        bed.awaitThat(
                "the files written",
                () -> host.run("find", disk, "-name", "own.dat", "-o", "-name", "identity.json")
                                .lines()
                                .count()
                        == 2);
        bed.awaitThat(
                "the trouble gone",
                () -> column(bed.status("a1"), "fileTroubles", "id").isEmpty());
        assertThat(host.run("cat", disk + "/aqualife.log")).contains("saves nothing until");
        bed.kill("a1", "b1");
        TankRun again = bed.start("a1", host);

        List<String> own = tank.events().fishThat("born");
        assertThat(own).hasSize(FISH_PER_TANK);
        bed.awaitThat("its own fish", () -> again.events().fish().containsAll(own));
        assertThat(again.printed()).singleElement().asString().contains(disk, "saves nothing until");
    }

    @Test
    void aFolderThatVisitsAnotherWorldTakesNoFishThereAndLosesNone() {
        bed.startSubnet("a", 2, "--world=lab");
        bed.settle();
        Set<String> ofLab = bed.census().born();
        bed.terminate("a2");
        bed.awaitEveryFishOnce();
        bed.terminate("a1");

        TankRun abroad = bed.start("a1", bed.lan().host("a1"), "--world=hall");
        bed.awaitRing();
        bed.awaitWorld("a1", 1, FISH_PER_TANK);
        // No event says that a tank has found nothing to restore, so this waits until the fish have been saved again.
        bed.awaitThat(
                "an autosave",
                () -> !abroad.host()
                        .run("find", bed.folder().resolve("a1").toString(), "-path", "*/hall-*/present.dat")
                        .isEmpty());
        assertThat(abroad.events().catchUp().fish()).hasSize(FISH_PER_TANK).doesNotContainAnyElementsOf(ofLab);
        bed.terminate("a1");

        TankRun home = bed.start("a1", bed.lan().host("a1"), "--world=lab");
        bed.awaitThat(
                "all the fish of the first world", () -> home.events().fish().equals(ofLab));
    }

    @Test
    void theSampleFolderRunsWithItsFishAndWithoutTheOneThatWasRemoved() throws IOException {
        SampleFolder.copyTo(bed.folder().resolve("a1"));

        bed.startSubnet("a", 1, "--world", SampleFolder.WORLD);

        TankRun tank = bed.tank("a1");
        bed.awaitThat("every fish of the sample", () -> tank.events().fish().size() == SampleFolder.LIVING_FISH);
        assertThat(column(bed.status("a1", "--find", SampleFolder.REMOVED_FISH), "found", "state"))
                .containsExactly("removed");
        assertThat(tank.events().catchUp().fish()).doesNotContain(SampleFolder.REMOVED_FISH);
        assertThat(tank.events().fishThat("born")).isEmpty();
        assertThat(tank.printed()).isEmpty();
    }
}
