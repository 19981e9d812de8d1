package org.aqualife.app.multihost;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aqualife.app.console.Json;
import org.aqualife.app.doctor.Report;
import org.aqualife.overlay.testkit.lan.Host;
import org.aqualife.overlay.testkit.lan.HostProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Each fault that the tanks cannot overcome is named. Doctors on different hosts run side by side. */
class DoctorIT {
    private static final String DIFFERS = "found tanks of this world, but the passphrase differs";

    @RegisterExtension
    final Testbed bed = new Testbed();

    private int visits;

    @Test
    void withoutATankItNamesStrangersDeadAddressesTakenPortsAndAMissingNetwork() throws Exception {
        bed.lan().addSubnet("a", 4);
        bed.lan().addSubnet("b", 2);
        bed.start("a2", host("a2"), passphrase("blue reef"));
        bed.start("a3", host("a3"), "--world=elsewhere");
        Path squatter = bed.folder().resolve("squatter.out");
        Path classes = Path.of(Squatter.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        host("a4")
                .start(
                        squatter,
                        List.of(Testbed.JAVA, "-cp", classes.toString(), Squatter.class.getName(), "10.88.1.255"));
        host("b2").configure("link set eth0 down");
        bed.awaitRing("a2");
        bed.awaitRing("a3");
        bed.awaitThat("the other program", () -> read(squatter).contains("ready"));

        Visit mistyped = visit(
                "a1",
                passphrase("blue beef"),
                "--join=" + host("b1").address(),
                "--join=10.88.1.200",
                "--join=" + host("a4").address(),
                "--bootstrap=" + host("b1").address(),
                "--bootstrap=reef.invalid");
        Visit squatted = visit("a4");
        Visit unplugged = visit("b2");

        assertThat(mistyped.problems())
                .containsExactly("passphrase-differs", "other-world", "other-release", "join-fails", "bootstrap-fails");
        assertThat(mistyped.details("passphrase-differs")).contains("heard from 10.88.1.12");
        assertThat(mistyped.details("other-world")).containsExactly("heard from 10.88.1.13");
        assertThat(mistyped.details("other-release")).containsExactly("heard from 10.88.1.14");
        assertThat(mistyped.details("other-program")).containsExactly("heard from 10.88.1.14");
        assertThat(mistyped.details("join-fails"))
                .contains(
                        "10.88.2.11:24780: the connection is refused",
                        "10.88.1.14:24780: another program answers there")
                .anyMatch(detail -> detail.startsWith("10.88.1.200:24780: "));
        assertThat(mistyped.details("bootstrap-fails"))
                .containsExactly(
                        "10.88.2.11:24779: nothing listens there", "reef.invalid:24779: the name does not resolve");
        assertThat(read(mistyped.output)).contains(DIFFERS).doesNotContain("blue");
        assertThat(bed.folder().resolve("a1")).doesNotExist();
        assertThat(squatted.problems()).contains("udp-port-taken");
        assertThat(squatted.details("usual-port-taken")).containsExactly("another program has port 24780");
        assertThat(unplugged.problems()).containsExactly("no-network");
    }

    @Test
    void withoutBroadcastItNamesTheSilenceAndAPassphraseThatDiffersByJoinOrMdns() throws IOException {
        for (Host host : bed.lan().addSubnet("a", 2)) {
            host.drop("meta pkttype { broadcast, multicast }");
        }
        bed.lan().addSubnet("b", 2).forEach(host -> host.drop("meta pkttype broadcast"));
        bed.start("a1", host("a1"));
        bed.start(
                "a2",
                host("a2"),
                passphrase("blue beef"),
                "--join=" + host("a1").address());
        bed.start("b1", host("b1"), passphrase("blue reef"));
        bed.start("b2", host("b2"));
        for (String name : List.of("a2", "b2")) {
            bed.awaitRing(name);
            bed.awaitThat(
                    "a word from " + name, () -> read(bed.tank(name).output()).contains(DIFFERS));
        }

        Visit deaf = visit("a1");
        Visit byJoin = visit("a2");
        Visit byMdns = visit("b2");

        assertThat(deaf.problems()).containsExactly("nobody-heard");
        assertThat(List.of(
                        deaf.report().tank(),
                        deaf.report().broadcast(),
                        deaf.report().mdns()))
                .containsExactly("a1", "not-heard", "not-heard");
        assertThat(byJoin.details("passphrase-differs")).containsExactly("answered at 10.88.1.11:24780");
        assertThat(byMdns.details("passphrase-differs")).containsExactly("answered at 10.88.2.11:24780");
        assertThat(List.of(byMdns.report().broadcast(), byMdns.report().mdns())).containsExactly("not-heard", "heard");
        assertThat(StatusIT.column(bed.status("a2"), "warnings", "summary")).containsExactly(DIFFERS);
        assertThat(read(bed.tank("a2").output())).containsOnlyOnce(DIFFERS);
    }

    @Test
    void itNamesFirewallsAndItsCureOpensThem() {
        for (Host host : bed.lan().addSubnet("a", 3).subList(0, 2)) {
            host.run(
                    "nft", "add table inet filter; add chain inet filter input { type filter hook input priority 0; }");
            host.run("nft", "add rule inet filter input iif != lo tcp dport 24780 drop");
            bed.start(host.name(), host);
        }
        bed.awaitRing("a1");
        bed.awaitRing("a2");
        Visit apart = visit("a1");
        assertThat(apart.problems()).containsExactly("unreachable");
        assertThat(apart.details("unreachable")).containsExactly("a2 at 10.88.1.12:24780: no answer");

        bed.start("a3", host("a3"));
        bed.awaitRing();
        Visit relayed = visit("a1");
        Visit dialled = visit("a3");
        assertThat(relayed.details("relayed")).containsExactly("a2 at 10.88.1.12:24780, through a3");
        assertThat(dialled.details("dials-in-only")).hasSize(2);
        assertThat(dialled.problems()).isEmpty();

        apart.finding("unreachable").cure().stream()
                .flatMap(step -> step.commands().stream())
                .filter(command -> command.startsWith("sudo nft "))
                .map(command -> command.substring("sudo ".length()))
                .forEach(command ->
                        List.of("a1", "a2").forEach(name -> host(name).run("sh", "-c", command)));
        Report cured = visit("a3").report();
        assertThat(cured.findings()).isEmpty();
        assertThat(cured.broadcast()).isEqualTo("heard");
        assertThat(cured.tanks()).extracting(Report.Tank::name).containsExactlyInAnyOrder("a1", "a2");
    }

    @Test
    void itNamesTheMtuWhicheverWayLargePacketsVanishAndNotWhereAllAreLostAlike() {
        bed.lan().addSubnet("a", 1);
        bed.lan().addSubnet("b", 3);
        bed.start("a1", host("a1"));
        bed.awaitRing("a1");
        host("a1").drop("ip saddr " + host("b1").address() + " meta length > 1400");
        host("b2").drop("meta length > 1400");
        host("b3").drop("meta l4proto tcp numgen inc mod 5 == 4");

        List<Visit> doctors = Stream.of("b1", "b2", "b3")
                .map(name -> visit(name, "--join=" + host("a1").address()))
                .toList();

        assertThat(doctors.get(0).problems()).containsExactly("large-packets-lost");
        assertThat(doctors.get(1).details("large-packets-lost"))
                .containsExactly("10.88.1.11:24780 answers small packets and not large ones");
        assertThat(doctors.get(2).problems()).doesNotContain("large-packets-lost");
    }

    @Test
    void itNamesAVpnThatRefusesToSendAndTheTanksMeetOnceItLetsGo() {
        bed.lan().addSubnet("a", 2);
        host("a1").addDeadEnd("tun0", "10.250.0.2/32");
        host("a1").refuseToSend("oifname eth0");
        host("a1").drop("iifname eth0");
        bed.start("a1", host("a1"));
        bed.start("a2", host("a2"));
        bed.awaitRing("a1");

        assertThat(visit("a1").problems()).containsExactly("vpn-blocks");

        bed.lan().heal();
        bed.awaitRing();
    }

    /** Starts a doctor on a host, for the data folder of the tank of the same name. */
    private Visit visit(String name, String... options) {
        List<String> command =
                new ArrayList<>(List.of(Testbed.JAVA, "-XX:TieredStopAtLevel=1", "-jar", Testbed.JAR.toString()));
        command.addAll(List.of("doctor", "--json", "--data-dir=" + bed.folder().resolve(name)));
        command.addAll(List.of(options));
        Path output = bed.folder().resolve(name + ".doctor-" + visits++ + ".json");
        return new Visit(host(name).start(output, command), output);
    }

    private record Visit(HostProcess process, Path output) {
        Report report() {
            int status = process.awaitExit(Testbed.PATIENCE);
            Report report = Json.read(JsonParser.parseString(read(output)).getAsJsonObject(), Report.class);
            assertThat(status).isEqualTo(report.healthy() ? 0 : 1);
            return report;
        }

        List<String> problems() {
            return report().findings().stream()
                    .filter(Report.Finding::problem)
                    .map(Report.Finding::id)
                    .toList();
        }

        Report.Finding finding(String id) {
            return report().findings().stream()
                    .filter(finding -> finding.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no " + id + " in " + read(output)));
        }

        List<String> details(String id) {
            return finding(id).details();
        }
    }

    private Host host(String name) {
        return bed.lan().host(name);
    }

    private String passphrase(String text) throws IOException {
        return "--passphrase-file=" + Files.writeString(Files.createTempFile(bed.folder(), "secret", ".txt"), text);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
