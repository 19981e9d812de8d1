package org.aqualife.app.doctor;

import java.net.InetAddress;
import java.util.List;
import java.util.Set;
import org.aqualife.app.console.Json;
import org.aqualife.app.doctor.Findings.Draft;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.net.NodeSettings;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.bootstrap.Outcome.Failure;
import org.aqualife.overlay.net.checkup.Checkup;
import org.aqualife.overlay.net.checkup.Sighting;
import org.aqualife.overlay.net.checkup.Sighting.Source;
import org.aqualife.overlay.net.link.Knock.Outcome;
import org.jspecify.annotations.Nullable;

/** Draws the conclusions from a checkup. It does no I/O. */
final class Diagnosis {
    private final Checkup checkup;
    private final Adapters adapters;
    private final Cures cures;
    private final Findings findings = new Findings();
    private final LocalCauses local;
    private final List<Sighting> reachedTanks;

    /** If this tank is alone, a finding that is otherwise harmless, such as another world, counts as a problem. */
    private final boolean alone;

    private Diagnosis(Checkup checkup, LocalSystem computer) {
        this.checkup = checkup;
        adapters = checkup.adapters();
        cures = new Cures(computer);
        reachedTanks = checkup.sightings().stream()
                .filter(tank -> tank.outcome() == Outcome.ANSWERED || tank.cameBy(Source.LINK))
                .toList();
        alone = checkup.self() == null ? reachedTanks.isEmpty() : checkup.alone();
        local = new LocalCauses(
                checkup, findings, cures, reachedTanks.stream().allMatch(tank -> adapters.isOwn(tank.address())));
    }

    static List<Report.Finding> of(Checkup checkup, LocalSystem computer) {
        Diagnosis diagnosis = new Diagnosis(checkup, computer);
        diagnosis.adapters();
        diagnosis.local.refusedSends();
        diagnosis.largePackets();
        diagnosis.ports();
        checkup.strangers().forEach(diagnosis::stranger);
        checkup.sightings().forEach(diagnosis::sighting);
        checkup.servers().forEach(diagnosis::server);
        diagnosis.silence();
        return diagnosis.findings.list();
    }

    private boolean isOnNetwork() {
        return adapters.inUse().stream().anyMatch(adapter -> !adapter.loopback());
    }

    private void adapters() {
        if (isOnNetwork()) {
            if (adapters.addresses().stream().allMatch(InetAddress::isLinkLocalAddress)) {
                findings.add(FindingKind.SELF_ASSIGNED_ADDRESS, alone).cure("dhcp");
            }
        } else if (!adapters.confined()) {
            findings.problem(FindingKind.NO_NETWORK).cure(List.of(cures.connect()));
        } else if (adapters.inUse().stream().anyMatch(adapters::isChosen)) {
            findings.add(FindingKind.LOOPBACK_ONLY, alone).cure("allAdapters");
        } else {
            findings.problem(FindingKind.ADAPTER_UNUSABLE)
                    .detail("chosen", String.valueOf(adapters.chosen()))
                    .cure("otherAdapter")
                    .cure(List.of(cures.connect()));
        }
    }

    private void largePackets() {
        for (Address address : checkup.smallPacketsOnly()) {
            findings.problem(FindingKind.LARGE_PACKETS_LOST)
                    .detail("smallOnly", address)
                    .cure("mtu.path")
                    .cure(List.of(cures.lowerMtu()));
        }
    }

    private void ports() {
        Checkup.TcpPort tcp = checkup.tcp();
        Outcome holder = tcp.holder();
        if (holder != null) {
            boolean byTank = holder.compareTo(Outcome.OTHER_RELEASE) >= 0;
            String who = byTank ? "port.tank" : holder.compareTo(Outcome.MUTE) >= 0 ? "port.program" : "port.closed";
            if (tcp.actual() == 0) {
                findings.problem(FindingKind.TCP_PORT_TAKEN)
                        .detail(who, tcp.wanted())
                        .cure("otherPort")
                        .cure(List.of(cures.findPortHolder(tcp.wanted())));
            } else if (!byTank && holder.compareTo(Outcome.MUTE) >= 0) {
                findings.note(FindingKind.USUAL_PORT_TAKEN)
                        .detail(who, tcp.wanted())
                        .cure("nextPort", tcp.actual())
                        .cure(List.of(cures.findPortHolder(tcp.wanted())));
            }
        }
        switch (checkup.udp()) {
            case TAKEN ->
                findings.problem(FindingKind.UDP_PORT_TAKEN)
                        .cure(List.of(cures.findPortHolder(NodeSettings.USUAL_PORT)))
                        .cure("join");
            case FAULTY ->
                findings.add(FindingKind.UDP_PORT_FAULTY, alone).cure("log").cure("join");
            case OPEN -> {}
        }
    }

    private void stranger(Checkup.Stranger stranger) {
        String host = stranger.host().getHostAddress();
        Draft draft =
                switch (stranger.fault()) {
                    case OTHER_PASSPHRASE -> otherPassphrase();
                    case OTHER_WORLD -> otherWorld(alone);
                    case OTHER_RELEASE, MALFORMED -> otherRelease(alone);
                    case FOREIGN -> findings.note(FindingKind.OTHER_PROGRAM).cure("ignored");
                };
        draft.detail("heardFrom", host);
    }

    private Draft otherPassphrase() {
        return findings.problem(FindingKind.PASSPHRASE_DIFFERS).cure("passphrase");
    }

    private Draft otherWorld(boolean problem) {
        return findings.add(FindingKind.OTHER_WORLD, problem).cure("world");
    }

    private Draft otherRelease(boolean problem) {
        return findings.add(FindingKind.OTHER_RELEASE, problem).cure("release");
    }

    private void sighting(Sighting tank) {
        boolean matters = alone || tank.cameBy(Source.CONFIGURED);
        switch (tank.outcome()) {
            case ANSWERED -> {}
            case OTHER_PASSPHRASE -> otherPassphrase().detail("answeredAt", tank.address());
            case OTHER_WORLD -> otherWorld(matters).detail("answeredAt", tank.address());
            case OTHER_RELEASE -> otherRelease(matters).detail("answeredAt", tank.address());
            default -> notReached(tank);
        }
    }

    private void notReached(Sighting tank) {
        Contact contact = tank.contact();
        Contact relay = tank.relay();
        String who =
                contact == null ? tank.address().toString() : DoctorTexts.get("at", contact.name(), tank.address());
        String why = DoctorTexts.get("knock." + Json.word(tank.outcome()));
        if (tank.cameBy(Source.CONFIGURED)) {
            joinFails(tank, findings.problem(FindingKind.JOIN_FAILS).detail("failed", who, why));
        }
        if (relay != null) {
            Draft draft = findings.note(FindingKind.RELAYED).detail("relayed", who, relay.name());
            draft.cure("bothFirewalls").cure(cures.openFirewall(tcpPort())).cure("isolation");
        } else if (tank.cameBy(Source.LINK)) {
            Draft draft = findings.note(FindingKind.DIALS_IN_ONLY).detail("failed", who, why);
            thatFirewall(tank, draft.cure("nat"));
        } else if (!tank.sources().equals(Set.of(Source.CONFIGURED))) {
            // No problem if only a server lists the tank, which may have stopped, or if it is in the chain anyway.
            boolean excused = tank.sources().equals(Set.of(Source.LISTED)) || isInChain(contact);
            Draft draft =
                    findings.add(FindingKind.UNREACHABLE, alone || !excused).detail("failed", who, why);
            if (!local.explains(tank, alone || !excused, draft)) {
                thatFirewall(tank, draft);
                draft.cure(tank.cameBy(Source.LISTED) ? "reachableTank" : "isolation");
            }
        }
    }

    private boolean isInChain(@Nullable Contact other) {
        Contact self = checkup.self();
        return self != null && other != null && self.sharesSubnetWith(other);
    }

    private void joinFails(Sighting contact, Draft draft) {
        switch (contact.outcome()) {
            case UNRESOLVED -> draft.cure("spelling");
            case OTHER_ADAPTER -> draft.cure("allAdapters");
            case CLOSED, MUTE, OTHER_PROGRAM -> draft.cure("runsThere");
            default -> {
                if (!local.explains(contact, true, draft)) {
                    thatFirewall(contact, draft.cure("runsThere"));
                }
            }
        }
    }

    private void thatFirewall(Sighting tank, Draft draft) {
        draft.cure(cures.allowDialling())
                .cure("thatFirewall." + Json.word(cures.computer().family()))
                .cure(cures.openFirewall(tank.address().port()));
    }

    private int tcpPort() {
        return checkup.tcp().actual() == 0
                ? checkup.tcp().wanted()
                : checkup.tcp().actual();
    }

    private void server(Checkup.Server server) {
        Failure failure = server.failure();
        if (failure == null) {
            return;
        }
        Draft draft = findings.add(FindingKind.BOOTSTRAP_FAILS, server.configured())
                .detail("failed", server.address(), failure.phrase());
        switch (failure) {
            case UNRESOLVED -> draft.cure("spelling");
            case OTHER_ADAPTER -> draft.cure("allAdapters");
            case REFUSED, FOREIGN -> draft.cure("serverRuns");
            case NO_ROUTE, SILENT ->
                draft.cure("serverRuns")
                        .cure("serverFirewall", server.address().port())
                        .cure(cures.allowDialling());
        }
    }

    private void silence() {
        if (alone && !reachedTanks.isEmpty()) {
            findings.problem(FindingKind.NOT_JOINED).cure("wait");
            return;
        }
        if (local.blocksEverything()) {
            return;
        }
        boolean quiet = isOnNetwork()
                && !AnnouncementReception.broadcastFromOthers(checkup)
                && !AnnouncementReception.mdnsFromOthers(checkup);
        if (quiet && reachedTanks.stream().anyMatch(this::isOnAnotherComputerNearby)) {
            local.suspectVpn(findings.note(FindingKind.DISCOVERY_BLOCKED))
                    .cure("thisFirewall")
                    .cure(cures.openFirewall(tcpPort()))
                    .cure("multicast");
        } else if ((quiet && reachedTanks.stream().allMatch(tank -> adapters.isOwn(tank.address())))
                || (alone && !findings.hasProblem())) {
            Draft draft = findings.add(FindingKind.NOBODY_HEARD, alone).cure("startAnother");
            if (adapters.confined()) {
                draft.cure("allAdapters");
            }
            local.suspectVpn(draft).cure("thisFirewall").cure(cures.openFirewall(tcpPort()));
            draft.cure("isolation").cure("multicast").cure("join");
        }
    }

    private boolean isOnAnotherComputerNearby(Sighting tank) {
        Address address = tank.address();
        return IpLiteral.parse(address.host()).isPresent()
                && !adapters.isOwn(address)
                && !adapters.sharedWith(List.of(address)).isEmpty();
    }
}
