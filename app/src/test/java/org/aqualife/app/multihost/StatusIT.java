package org.aqualife.app.multihost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.aqualife.overlay.testkit.lan.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StatusIT {
    @RegisterExtension
    final Testbed bed = new Testbed();

    @Test
    void anEdgeTankAndAnInnerTankDescribeTheirPlacesInTheRing() throws IOException {
        String secret = "--passphrase-file=" + Files.writeString(bed.folder().resolve("secret"), "blue reef");
        // At this speed each fish stays where it hatched.
        bed.startSubnet("a", 3, secret, "--speed=0.01");
        bed.startSubnet(
                "b", 2, secret, "--speed=0.01", "--join", bed.lan().host("a1").address());
        List<String> ring = bed.awaitFinalChains();
        String inner = ring.get(1);
        String edge = ring.get(2);
        List<String> around = List.of(ring.get(2), ring.get(3), ring.get(4), ring.get(3), ring.get(4), ring.get(0));
        bed.awaitThat(
                "six secondary connections",
                () -> secondaries(bed.status(inner)).equals(around));
        bed.awaitThat(
                "a full successor list",
                () -> column(bed.status(inner), "successors", "name").size() == 4);

        JsonObject ofInner = bed.status(inner);
        JsonObject ofEdge = bed.status(edge);

        assertThat(text(ofInner, "role")).isEqualTo("inner");
        assertThat(text(ofInner, "neighbours.left.name")).isEqualTo(ring.get(0));
        assertThat(text(ofInner, "neighbours.right.id")).isEqualTo(text(ofEdge, "id"));
        assertThat(column(ofInner, "successors", "name")).containsExactly(edge, ring.get(3), ring.get(4), ring.get(0));
        assertThat(text(ofEdge, "role")).isEqualTo("edge");
        assertThat(text(ofEdge, "subnet"))
                .isEqualTo(text(ofInner, "subnet"))
                .isNotEqualTo(text(ofEdge, "neighbours.right.subnet"));
        assertThat(secondaries(ofEdge)).containsExactly(edge, ring.get(3), ring.get(4), ring.get(0));
        assertThat(column(ofEdge, "links", "name")).contains(inner, ring.get(3));
        assertThat(column(ofEdge, "links", "roundTripMillis"))
                .anyMatch(time -> time != null && Double.parseDouble(time) > 0);
        assertThat(column(ofEdge, "fish", "id"))
                .isNotEmpty()
                .hasSameElementsAs(bed.tank(edge).events().catchUp().fish());
        assertThat(text(ofEdge, "world.open")).isEqualTo("false");
        assertThat(ofEdge.toString()).doesNotContain("blue reef");
    }

    @Test
    void aTankCountsTheWorldAndFindsItsFishInAnotherSubnet() {
        bed.startSubnet("a", 1, "--speed=0.01", "--fish=1");
        bed.awaitEveryFishOnce();
        String name = column(bed.status("a1"), "fish", "name").get(0);
        String id = bed.tank("a1").events().fishThat("born").get(0);
        bed.startSubnet(
                "b",
                1,
                "--speed=0.01",
                "--fish=0",
                "--join",
                bed.lan().host("a1").address());
        bed.awaitChains();
        bed.terminate("a1");
        bed.awaitEveryFishOnce();
        bed.start(
                "a1",
                bed.lan().host("a1"),
                "--speed=0.01",
                "--join",
                bed.lan().host("b1").address());
        bed.awaitChains();
        bed.awaitWorld("a1", 2, 1);

        JsonObject byName = bed.status("a1", "--find", name.toUpperCase(Locale.ROOT));

        assertThat(text(byName, "census.subnets")).isEqualTo("2");
        assertThat(column(byName, "found", "id")).containsExactly(id);
        assertThat(column(byName, "found", "tank")).containsExactly("b1");
        assertThat(byName.getAsJsonArray("found").get(0).getAsJsonObject().get("journey"))
                .hasToString("[\"a1\",\"b1\"]");
        assertThat(bed.status("b1", "--find", id).get("found")).isEqualTo(byName.get("found"));
        assertThat(column(bed.status("a1", "--find", "0".repeat(16)), "found", "state"))
                .containsExactly("unknown");
        assertThatThrownBy(() -> bed.status("a1", "--find", "Nobody")).hasMessageContaining("no fish called 'Nobody'");
    }

    @Test
    void anotherUserCannotReachATankEvenInAFolderThatAllCanRead() throws IOException {
        Host host = bed.lan().addSubnet("a", 1).get(0);
        Files.setPosixFilePermissions(bed.folder(), PosixFilePermissions.fromString("rwxr-xr-x"));
        Path jar = Files.copy(Testbed.JAR, bed.folder().resolve("aqualife.jar"));
        // The checkout may lie in a home folder that the other user cannot enter.
        host.run("mount", "--bind", bed.folder().toString(), "/mnt");
        bed.start("a1", host);
        bed.awaitRing();
        host.run("chmod", "a+rX", "/mnt/a1", "/mnt/aqualife.jar");

        assertThat(asNobody(host, "ls", "/mnt/a1")).contains("control");
        assertThatThrownBy(() -> asNobody(host, "env", "LC_ALL=C", "stat", "/mnt/a1/control/socket"))
                .hasMessageContaining("Permission denied");
        assertThatThrownBy(
                        () -> asNobody(host, Testbed.JAVA, "-jar", "/mnt/aqualife.jar", "status", "--data-dir=/mnt/a1"))
                .hasMessageContaining("belongs to another user");
        assertThat(text(bed.status("a1"), "name")).isEqualTo("a1");
        Files.delete(jar);
    }

    private static String asNobody(Host host, String... command) {
        return host.run(Stream.concat(
                        Stream.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", "env", "--chdir=/"),
                        Stream.of(command))
                .toArray(String[]::new));
    }

    private static List<String> secondaries(JsonObject status) {
        return column(status, "secondaries", "tank.name");
    }

    static List<String> column(JsonObject status, String list, String path) {
        return status.getAsJsonArray(list).asList().stream()
                .map(item -> text(item, path))
                .toList();
    }

    static String text(JsonElement json, String path) {
        JsonElement found = json;
        for (String field : path.split("\\.", -1)) {
            found = found.isJsonNull() ? found : found.getAsJsonObject().get(field);
        }
        return found.isJsonNull() ? null : found.getAsString();
    }
}
