package org.aqualife.app.doctor;

import java.net.InetAddress;
import java.util.List;
import java.util.stream.Collectors;
import org.aqualife.app.doctor.Findings.Draft;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.net.adapter.Adapter;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.checkup.Checkup;
import org.aqualife.overlay.net.checkup.Sighting;
import org.aqualife.overlay.net.checkup.Sighting.Source;

/**
 * Explains silence by what this computer shows of itself: refused sends, tunnels, routes and addresses. A firewall that
 * lets nothing in leaves no such trace, so it is blamed only where none of these fits.
 */
final class LocalCauses {
    private final Checkup checkup;
    private final Findings findings;
    private final Cures cures;
    private final List<Adapter> tunnels;
    private final List<Adapter> networks;
    private final List<String> refusing;
    private final boolean cutOff;

    /** @param cutOff whether no tank on another computer is reached */
    LocalCauses(Checkup checkup, Findings findings, Cures cures, boolean cutOff) {
        this.checkup = checkup;
        this.findings = findings;
        this.cures = cures;
        this.cutOff = cutOff;
        // A VPN is in the way even if --interface names another adapter.
        tunnels = checkup.adapters().all().stream().filter(Adapter::isTunnel).toList();
        networks = checkup.adapters().external().stream()
                .filter(adapter -> !adapter.isTunnel())
                .toList();
        // Tunnels refuse broadcasts as a matter of course.
        refusing = networks.stream()
                .map(Adapter::name)
                .filter(checkup.refusedSends()::containsKey)
                .toList();
    }

    void refusedSends() {
        for (String adapter : refusing) {
            Draft draft = tunnels.isEmpty()
                    ? findings.add(FindingKind.SENDING_REFUSED, cutOff)
                            .cure(cures.allowSending())
                            .cure("killSwitch")
                    : vpn(cutOff);
            draft.detail("refused", adapter, checkup.refusedSends().getOrDefault(adapter, ""));
        }
    }

    /** Whether nothing leaves by any adapter but those of this computer's own containers, which says why it is alone. */
    boolean blocksEverything() {
        return cutOff
                && !refusing.isEmpty()
                && networks.stream().allMatch(adapter -> refusing.contains(adapter.name()) || adapter.isGateway());
    }

    /**
     * True if the cause of a failed dial is known, and has its own finding. What is only suspected is added to the draft.
     *
     * @param problem whether the failure keeps tanks apart
     */
    boolean explains(Sighting tank, boolean problem, Draft draft) {
        boolean known = blocksEverything()
                || IpLiteral.parse(tank.address().host())
                        .filter(host -> !checkup.adapters().isOwn(host))
                        .filter(host -> isMisrouted(tank, host, problem))
                        .isPresent();
        if (known) {
            draft.cure("causeAbove");
            return true;
        }
        for (Adapter adapter : networks) {
            if (adapter.isGateway() && networks.size() > 1 && leavesBy(tank, adapter) && !isHeard(tank)) {
                draft.cure("overlap", tank.address().host(), adapter.name());
            }
        }
        if (cutOff || leavesByTunnel(tank)) {
            suspectVpn(draft);
        }
        return false;
    }

    /** Finds a tank that is on this computer's own network, and yet has no way there. */
    private boolean isMisrouted(Sighting tank, InetAddress host, boolean problem) {
        boolean inSubnet = networks.stream().anyMatch(adapter -> adapter.covers(host));
        if (inSubnet && leavesByTunnel(tank)) {
            vpn(problem).detail("tunnelled", tank.address());
            return true;
        }
        Contact contact = tank.contact();
        List<Address> addresses = contact == null ? List.of(tank.address()) : contact.addresses();
        boolean outside = checkup.adapters().sharedWith(addresses).isEmpty();
        if (outside && isHeard(tank) && !networks.isEmpty() && !leavesByTunnel(tank)) {
            Draft draft = findings.add(FindingKind.ADDRESSES_DIFFER, problem).detail("outside", host.getHostAddress());
            networks.forEach(adapter -> adapter.networks().forEach(own -> draft.detail("own", adapter.name(), own)));
            draft.cure(host.isLinkLocalAddress() ? "thatDhcp" : "sameSubnet");
            // Some routers pass mDNS on between subnets, and then a firewall is as likely.
            return host.isLinkLocalAddress() || !checkup.routes().containsKey(tank.address());
        }
        return false;
    }

    Draft suspectVpn(Draft draft) {
        return tunnels.isEmpty() ? draft : draft.cure("vpn.suspected", tunnelNames());
    }

    private Draft vpn(boolean problem) {
        return findings.add(FindingKind.VPN_BLOCKS, problem)
                .detail("tunnel", tunnelNames())
                .cure("vpn");
    }

    private String tunnelNames() {
        return tunnels.stream().map(Adapter::name).collect(Collectors.joining(", "));
    }

    private static boolean isHeard(Sighting tank) {
        return tank.cameBy(Source.BROADCAST) || tank.cameBy(Source.MDNS);
    }

    private boolean leavesByTunnel(Sighting tank) {
        return tunnels.stream().anyMatch(tunnel -> leavesBy(tank, tunnel));
    }

    private boolean leavesBy(Sighting tank, Adapter adapter) {
        return adapter.name().equals(checkup.routes().get(tank.address()));
    }
}
