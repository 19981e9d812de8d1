package org.aqualife.app.doctor;

import java.util.List;
import org.aqualife.app.doctor.Report.Step;
import org.aqualife.overlay.net.NodeSettings;

/** The steps that fix each finding, for one operating system. */
record Cures(LocalSystem computer) {
    private static final int UDP_PORT = NodeSettings.USUAL_PORT;
    private static final int MDNS_PORT = 5353;
    private static final String MAC_FIREWALL = "sudo /usr/libexec/ApplicationFirewall/socketfilterfw";

    static Step step(String key, Object... arguments) {
        return new Step(DoctorTexts.get("cure." + key, arguments), List.of());
    }

    private static Step run(String key, String... commands) {
        return new Step(DoctorTexts.get("cure." + key), List.of(commands));
    }

    /** Lets dials, broadcasts and mDNS in. */
    List<Step> openFirewall(int tcpPort) {
        String udpPorts = UDP_PORT + "," + MDNS_PORT;
        return switch (computer.family()) {
            case LINUX ->
                List.of(
                        run("ufw", "sudo ufw allow " + tcpPort + "/tcp", "sudo ufw allow " + udpPorts + "/udp"),
                        run(
                                "firewalld",
                                "sudo firewall-cmd --permanent --add-port=" + tcpPort + "/tcp --add-port=" + UDP_PORT
                                        + "/udp",
                                "sudo firewall-cmd --permanent --add-service=mdns",
                                "sudo firewall-cmd --reload"),
                        run(
                                "nftables",
                                "sudo nft insert rule inet filter input tcp dport " + tcpPort + " accept",
                                "sudo nft insert rule inet filter input udp dport '{ " + udpPorts + " }' accept"));
            case WINDOWS ->
                List.of(
                        run(
                                "windows.profile",
                                "Get-NetConnectionProfile",
                                "Set-NetConnectionProfile -InterfaceAlias \"Wi-Fi\" -NetworkCategory Private"),
                        run("windows.rule", netsh("TCP", "" + tcpPort), netsh("UDP", udpPorts)),
                        step("windows.blocked"));
            case MACOS -> {
                String program = "'" + computer.program().replace("'", "'\\''") + "'";
                yield List.of(
                        step("macos.permission"),
                        run(
                                "macos.firewall",
                                MAC_FIREWALL + " --add " + program,
                                MAC_FIREWALL + " --unblockapp " + program));
            }
        };
    }

    /** The quotes keep PowerShell from taking a comma for a list. */
    private static String netsh(String protocol, String ports) {
        return "netsh advfirewall firewall add rule name=Aqualife dir=in action=allow \"profile=private,domain\""
                + " protocol=" + protocol + " \"localport=" + ports + "\"";
    }

    /** Only macOS stops a program from dialling out unless somebody has told it to. */
    List<Step> allowDialling() {
        return computer.family() == LocalSystem.Family.MACOS ? List.of(step("macos.permission")) : List.of();
    }

    /** Lets broadcasts and dials out. */
    List<Step> allowSending() {
        return switch (computer.family()) {
            case LINUX -> List.of(run("outbound", "sudo ufw status verbose", "sudo nft list ruleset"));
            case WINDOWS -> List.of(run("outbound", "Get-NetFirewallRule -Direction Outbound -Action Block"));
            case MACOS -> List.of(step("macos.permission"), run("outbound", "sudo pfctl -s rules"));
        };
    }

    /** 1280 is the least that IPv6 allows, and fits every usual tunnel. */
    Step lowerMtu() {
        return run(
                "mtu.adapter",
                switch (computer.family()) {
                    case LINUX -> "sudo ip link set eth0 mtu 1280";
                    case WINDOWS -> "netsh interface ipv4 set subinterface \"Ethernet\" mtu=1280 store=persistent";
                    case MACOS -> "sudo networksetup -setMTU en0 1280";
                });
    }

    Step findPortHolder(int port) {
        return run(
                "holder",
                switch (computer.family()) {
                    case LINUX -> "sudo ss -tulpn 'sport = :" + port + "'";
                    case WINDOWS -> "netstat -ano | findstr :" + port;
                    case MACOS -> "sudo lsof -nP -i :" + port;
                });
    }

    Step connect() {
        return run(
                "connect",
                switch (computer.family()) {
                    case LINUX -> "ip address";
                    case WINDOWS -> "ipconfig /all";
                    case MACOS -> "ifconfig";
                });
    }
}
