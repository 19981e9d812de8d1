package org.aqualife.app.doctor;

import static org.aqualife.overlay.net.checkup.Sighting.Source.BROADCAST;
import static org.aqualife.overlay.net.checkup.Sighting.Source.CONFIGURED;
import static org.aqualife.overlay.net.checkup.Sighting.Source.LINK;
import static org.aqualife.overlay.net.checkup.Sighting.Source.LISTED;
import static org.aqualife.overlay.net.checkup.Sighting.Source.MDNS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aqualife.app.console.Json;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.net.bootstrap.Outcome.Failure;
import org.aqualife.overlay.net.checkup.Checkup;
import org.aqualife.overlay.net.discovery.Datagrams.Fault;
import org.aqualife.overlay.net.link.Knock.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DiagnosisTest {
    private static final List<String> SYSTEMS = List.of("Linux", "Windows 11", "Mac OS X");

    private final Situation here = new Situation();

    @Test
    void aHealthyReportIsShortAndIsTheOneInTheManual() throws IOException {
        here.runTank(false);
        here.addHealthyTank();

        assertFinds();
        assertThat(manual()).contains(indented(text("Linux")));
        assertThat(text("Linux").lines()).hasSizeLessThan(12).last().isEqualTo("Nothing is wrong.");
    }

    @Test
    void theManualNamesEveryFieldFindingAndOutcome() throws IOException {
        String manual = manual();

        assertThat(Json.of(here.on("Linux")).keySet()).allMatch(field -> manual.contains("`" + field + "`"));
        assertThat(FindingKind.values())
                .allMatch(each -> manual.contains("`" + each.id() + "`")
                        && !each.summary().isEmpty());
        assertThat(Outcome.values()).allMatch(outcome -> manual.contains("`" + Json.word(outcome) + "`"));
    }

    @Test
    void silenceIsBlamedOnTheFirewallOfEachSystemAndOnTheAccessPoint() {
        here.tcp = new Checkup.TcpPort(25_000, 25_000, null);

        assertFinds("nobody-heard!");
        assertThat(SYSTEMS).allSatisfy(system -> assertThat(text(system)).contains("isolation", "--join"));
        assertThat(text("Linux"))
                .contains("ufw allow 25000/tcp", "--add-port=25000/tcp --add-port=24780/udp", "tcp dport 25000 accept")
                .doesNotContain("netsh", "Local Network");
        assertThat(text("Windows 11"))
                .contains(
                        "public", "-NetworkCategory Private", "TCP \"localport=25000\"", "UDP \"localport=24780,5353\"")
                .doesNotContain("sudo");
        assertThat(text("Mac OS X"))
                .contains("Local Network", "--unblockapp '/Applications/Zoë'\\''s Aqualife.app'")
                .doesNotContain("ufw", "netsh");
    }

    @Test
    void aTankOnThisComputerDoesNotProveThatTheNetworkWorks() {
        here.add("Beside", "10.1.0.11", Outcome.ANSWERED, BROADCAST, MDNS);

        assertFinds("nobody-heard");
        assertThat(here.on("Linux").broadcast()).isEqualTo("this-computer-only");
    }

    @Test
    void silenceIsNormalForTheOnlyTankOfASubnetAndNotBesideAnother() {
        here.add(null, "10.2.0.12", Outcome.ANSWERED, CONFIGURED);
        assertFinds();

        here.add(null, "10.1.0.12", Outcome.ANSWERED, CONFIGURED);
        assertFinds("discovery-blocked");
    }

    @Test
    void aTankThatIsHeardAndNotReachedPointsAtItsFirewall() throws IOException {
        here.add("Jade Reef 17", "10.1.0.12", Outcome.SILENT, BROADCAST);

        assertFinds("unreachable!");
        assertThat(manual()).contains(indented(text("Linux").replaceFirst("(?s).*?(?=Problem)", "")));
        assertThat(text("Windows 11")).contains("that computer", "netsh");
        assertThat(text("Mac OS X")).contains("that computer", "Local Network");
    }

    @Test
    void firewallsThatTheRingGetsRoundAreNotes() {
        here.runTank(false);
        here.addHealthyTank();
        here.add("Shy", "10.1.0.13", Outcome.SILENT, BROADCAST, LINK);
        here.addRelayed("Far", "10.1.0.14", "Jade Reef 17");

        assertFinds("relayed", "dials-in-only");
        assertThat(text("Linux")).contains("Far at 10.1.0.14:24780, through Jade Reef 17", "Shy at 10.1.0.13");
    }

    @Test
    void aListedTankThatIsNotReachedIsAProblemOnlyWithoutCompany() {
        here.add(null, "10.2.0.12", Outcome.SILENT, LISTED);
        assertFinds("unreachable!", "nobody-heard!");
        assertThat(text("Linux")).contains("behind NAT");

        here.addHealthyTank();
        assertFinds("unreachable");
    }

    @Test
    void otherWorldsAndReleasesAreProblemsOnlyWithoutCompany() {
        here.hear("10.1.0.20", Fault.OTHER_WORLD);
        here.hear("10.1.0.21", Fault.OTHER_RELEASE);
        here.hear("10.1.0.22", Fault.FOREIGN);
        assertFinds("other-world!", "other-release!", "other-program");

        here.addHealthyTank();
        assertFinds("other-world", "other-release", "other-program");
    }

    @Test
    void aPassphraseThatDiffersIsOneProblemHoweverItWasFound() {
        here.addHealthyTank();
        here.hear("10.1.0.20", Fault.OTHER_PASSPHRASE);
        here.add(null, "10.1.0.21", Outcome.OTHER_PASSPHRASE, MDNS);
        here.add(null, "reef.example", Outcome.OTHER_PASSPHRASE, CONFIGURED);

        assertFinds("passphrase-differs!");
        assertThat(text("Linux"))
                .contains(
                        "found tanks of this world, but the passphrase differs",
                        "10.1.0.20",
                        "10.1.0.21",
                        "reef.example");
    }

    @ParameterizedTest
    @CsvSource({
        "UNRESOLVED, join-fails!, spelling",
        "OTHER_ADAPTER, join-fails!, --interface",
        "NO_ROUTE, join-fails!, Local Network",
        "SILENT, join-fails!, firewall",
        "CLOSED, join-fails!, refused",
        "MUTE, join-fails!, suspended",
        "OTHER_PROGRAM, join-fails!, another program",
        "OTHER_RELEASE, other-release!, same release",
        "OTHER_WORLD, other-world!, --world"
    })
    void aContactThatFailsIsAProblemEvenInCompany(Outcome outcome, String finding, String words) {
        here.addHealthyTank();
        here.add(null, "reef.example", outcome, CONFIGURED);

        assertFinds(finding);
        assertThat(text("Mac OS X").replaceAll("\\s+", " ")).contains("reef.example:24780", words);
    }

    @ParameterizedTest
    @EnumSource
    void aServerThatFailsIsAProblemIfTheUserNamedIt(Failure failure) {
        here.addHealthyTank();
        here.servers.add(new Checkup.Server(new Address("10.0.0.5", 24_779), false, failure));
        assertFinds("bootstrap-fails");

        here.servers.add(new Checkup.Server(new Address("reef.example", 24_779), true, failure));
        assertFinds("bootstrap-fails!");
        assertThat(text("Linux")).contains("reef.example:24779: " + failure.phrase());
    }

    @Test
    void eachWayOfBeingOffTheNetworkIsNamed() {
        here.chosen = "lo";
        assertFinds("loopback-only!");
        assertThat(text("Linux")).contains("eth0: another adapter is chosen");

        here.chosen = "wlan9";
        assertFinds("adapter-unusable!");

        here.chosen = null;
        here.adapters = List.of(Situation.LOOPBACK, Situation.adapter("eth0"));
        assertFinds("no-network!");
        assertThat(text("Windows 11")).contains("eth0: down", "ipconfig");

        here.adapters = List.of(Situation.adapter("eth0", "169.254.3.4"));
        assertFinds("self-assigned-address!", "nobody-heard!");
    }

    @Test
    void aTakenPortIsAProblemOnlyWhereTheTankCannotTakeAnother() {
        here.addHealthyTank();
        here.tcp = new Checkup.TcpPort(24_780, 24_781, Outcome.OTHER_WORLD);
        assertFinds();

        here.tcp = new Checkup.TcpPort(24_780, 24_781, Outcome.MUTE);
        assertFinds("usual-port-taken");

        here.tcp = new Checkup.TcpPort(8080, 0, Outcome.MUTE);
        here.udp = Checkup.UdpPort.TAKEN;
        assertFinds("tcp-port-taken!", "udp-port-taken!");
        assertThat(text("Linux")).contains("ss -tulpn 'sport = :8080'");
        assertThat(text("Windows 11")).contains("findstr :8080");
        assertThat(text("Mac OS X")).contains("lsof -nP -i :8080");
    }

    @Test
    void aLoneTankIsNeverCalledHealthy() {
        here.runTank(true);
        here.udp = Checkup.UdpPort.FAULTY;
        here.addHealthyTank();

        assertFinds("udp-port-faulty!", "not-joined!");
    }

    @Test
    void refusedSendsAreBlamedOnTheVpnIfThereIsOneAndNeverOnTheInboundFirewall() {
        here.refusedSends.put("eth0", "Operation not permitted");
        assertFinds("sending-refused!");
        assertThat(text("Mac OS X")).contains("Local Network");

        here.addTunnel();
        here.add(null, "10.2.0.12", Outcome.SILENT, CONFIGURED);
        assertFinds("vpn-blocks!", "join-fails!");
        assertThat(text("Linux"))
                .contains("corp", "Operation not permitted", "kill switch")
                .doesNotContain("ufw");
    }

    @Test
    void aTunnelIsNoFindingWhileTanksMeetAndTheFirstSuspectWhenNobodyIsHeard() {
        here.addTunnel();
        here.refusedSends.put("corp", "Required key not available");
        assertFinds("nobody-heard!");
        assertThat(text("Linux")).containsSubsequence("A VPN is on (corp)", "firewall");

        here.addHealthyTank();
        assertFinds();
    }

    @Test
    void aRouteIntoTheTunnelExplainsATankOfThisSubnetAndIsSuspectedForOneBeyond() {
        here.addTunnel();
        here.addHealthyTank();
        here.add(null, "10.2.0.12", Outcome.SILENT, CONFIGURED);
        here.route("10.2.0.12", "corp");
        assertFinds("join-fails!");
        assertThat(text("Linux")).containsSubsequence("A VPN is on (corp)", "firewall");

        here.add("Near", "10.1.0.13", Outcome.SILENT, BROADCAST);
        here.route("10.1.0.13", "corp");
        assertFinds("vpn-blocks!", "unreachable!", "join-fails!");
    }

    @Test
    void aTankThatIsHeardFromOutsideTheSubnetPointsAtTheAddresses() {
        here.add(null, "169.254.7.7", Outcome.SILENT, MDNS);
        assertFinds("addresses-differ!", "unreachable!");
        assertThat(text("Linux")).contains("10.1.0.11/24", "made up").doesNotContain("ufw");

        here.add(null, "192.168.0.7", Outcome.SILENT, MDNS);
        here.route("192.168.0.7", "eth0");
        assertThat(text("Linux")).containsSubsequence("same netmask", "ufw");
    }

    @Test
    void aContactThatFallsIntoAContainerNetworkPointsAtTheOverlap() {
        here.adapters = List.of(Situation.adapter("eth0", "10.1.0.11"), Situation.adapter("docker0", "172.17.0.1"));
        here.addHealthyTank();
        here.add(null, "172.17.0.40", Outcome.NO_ROUTE, CONFIGURED);
        here.route("172.17.0.40", "docker0");

        assertFinds("join-fails!");
        assertThat(text("Linux")).containsSubsequence("network of docker0", "ufw");
    }

    @Test
    void largePacketsThatVanishAreAProblemEvenInCompany() {
        here.addHealthyTank();
        here.smallPacketsOnly.add(new Address("10.2.0.12", 24_780));

        assertFinds("large-packets-lost!");
        assertThat(text("Linux")).contains("MTU", "10.2.0.12", "mtu 1280");
        assertThat(text("Windows 11")).contains("mtu=1280");
    }

    @Test
    void aCrowdOfHostileNamesMakesAShortPlainReport() {
        for (int i = 0; i < 60; i++) {
            here.add("x\033[2J\n\u009b\u202e{0}'", "10.1.0." + (100 + i), Outcome.SILENT, BROADCAST);
        }

        assertThat(text("Linux").lines()).hasSizeLessThan(40).allMatch(line -> line.matches("[ -~]*"));
        assertThat(text("Linux")).contains("and 52 more");
        assertThat(Json.print(Json.of(here.on("Linux")))).matches("[ -~\n]*");
    }

    /** The same on every system, each with a cure. An exclamation mark stands for a problem. */
    private void assertFinds(String... expected) {
        for (String system : SYSTEMS) {
            Report report = Json.read(Json.of(here.on(system)), Report.class);
            assertThat(report.findings())
                    .allMatch(finding -> !finding.cure().isEmpty())
                    .extracting(finding -> finding.id() + (finding.problem() ? "!" : ""))
                    .containsExactly(expected);
            assertThat(report.healthy()).isEqualTo(Stream.of(expected).noneMatch(id -> id.endsWith("!")));
        }
    }

    private String text(String system) {
        return ReportText.of(here.on(system));
    }

    private static String indented(String text) {
        return text.lines().map(line -> line.isEmpty() ? "" : "    " + line).collect(Collectors.joining("\n"));
    }

    private static String manual() throws IOException {
        return Files.readString(Path.of("../docs/doctor.md"));
    }
}
