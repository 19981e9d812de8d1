package org.aqualife.app.multihost;

import static org.aqualife.app.multihost.Testbed.FISH_PER_TANK;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.aqualife.app.release.Release;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UpgradeIT {
    @RegisterExtension
    final Testbed bed = new Testbed();

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void theDefaultFolderOfAReleaseOpensWithItsFishAndItsContacts(Release release) throws IOException {
        Host killed = bed.lan().addSubnet("a", 1).get(0);
        Host closed = bed.lan().addSubnet("b", 1).get(0);
        String world = "--passphrase-file=" + Files.writeString(bed.folder().resolve("passphrase"), "kelp forest\n");
        TankRun old = bed.startInDefaultFolder(release.tankJar(), "a1", killed, world);
        bed.startInDefaultFolder(release.tankJar(), "b1", closed, world, "--join=" + killed.address());
        bed.settle();
        bed.awaitThat(
                "the fish of a1 saved",
                () -> !killed.run("find", bed.home("a1").toString(), "-name", "own.dat")
                        .isEmpty());
        bed.kill("a1");
        bed.awaitEveryFishOnce();
        bed.terminate("b1");

        TankRun alone = bed.startInDefaultFolder(Testbed.JAR, "a1", killed, world);
        List<String> own = old.events().fishThat("born");
        bed.awaitThat("its own fish", () -> alone.events().fish().containsAll(own));
        // Nothing but the saved contacts leads from one subnet to the other.
        TankRun other = bed.startInDefaultFolder(Testbed.JAR, "b1", closed, world);

        bed.settle();
        bed.awaitLastingCensus();
        assertThat(bed.census().born()).hasSize(2 * FISH_PER_TANK);
        assertThat(alone.printed()).isEmpty();
        assertThat(other.printed()).isEmpty();
    }
}
