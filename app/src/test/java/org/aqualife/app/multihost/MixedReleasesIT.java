package org.aqualife.app.multihost;

import static org.aqualife.app.multihost.Testbed.FISH_PER_TANK;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aqualife.app.release.Release;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tanks of this build and of an earlier release share a private world, through that release's bootstrap server. */
class MixedReleasesIT {
    @RegisterExtension
    final Testbed bed = new Testbed();

    private String[] options;

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void oldAndNewTanksFormOneChainInEachSubnetAndOneRing(Release release) throws IOException {
        prepare(release, 2);

        start(release.tankJar(), "a1");
        start(Testbed.JAR, "a2");
        start(Testbed.JAR, "b1");
        start(release.tankJar(), "b2");

        bed.awaitFinalChains();
        bed.awaitLastingCensus();
        bed.awaitWorld("a2", 4, 4 * FISH_PER_TANK);
        bed.kill("a1", "b1");
        bed.settle();
    }

    /** In a ring of two, every crossing and every revival is between the releases. */
    @ParameterizedTest
    @MethodSource(Release.ALL)
    void eachTakesTheFishOfTheOtherWhenItCrashesOrCloses(Release release) throws IOException {
        prepare(release, 1);
        start(release.tankJar(), "a1");
        start(Testbed.JAR, "b1");

        crash("a1", "b1");
        start(release.tankJar(), "a1");
        crash("b1", "a1");
        start(Testbed.JAR, "b1");
        close("a1");
        start(release.tankJar(), "a1");
        close("b1");

        assertThat(bed.census().born()).hasSize(2 * FISH_PER_TANK);
    }

    private void prepare(Release release, int hostsPerSubnet) throws IOException {
        bed.lan().addSubnet("a", hostsPerSubnet);
        bed.lan().addSubnet("b", hostsPerSubnet);
        Host server = bed.lan().addSubnet("x", 1).get(0);
        bed.startServer(release.serverJar(), server);
        Path passphrase = Files.writeString(bed.folder().resolve("passphrase"), "kelp forest\n");
        options =
                new String[] {"--world=Room 12", "--passphrase-file=" + passphrase, "--bootstrap=" + server.address()};
    }

    private void start(Path jar, String name) {
        bed.start(jar, name, bed.lan().host(name), options);
    }

    private void crash(String victim, String survivor) {
        settleWithFishIn(victim);
        int revived = bed.tank(survivor).events().fishThat("revived").size();

        bed.kill(victim);

        bed.awaitEveryFishOnce();
        assertThat(bed.tank(survivor).events().fishThat("revived")).hasSizeGreaterThan(revived);
    }

    private void close(String name) {
        settleWithFishIn(name);
        TankRun leaver = bed.tank(name);

        bed.terminate(name);

        assertThat(leaver.events().fish()).as("fish that were not handed over").isEmpty();
        bed.awaitEveryFishOnce();
    }

    private void settleWithFishIn(String name) {
        bed.settle();
        bed.awaitWorld("b1", 2, 2 * FISH_PER_TANK);
        bed.awaitThat("fish in " + name, () -> bed.tank(name).events().fish().size() >= FISH_PER_TANK);
    }
}
