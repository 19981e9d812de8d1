package org.aqualife.app.doctor;

import java.net.InetAddress;
import java.util.List;
import org.aqualife.app.console.Json;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.net.NodeSettings;
import org.aqualife.overlay.net.World;
import org.aqualife.overlay.net.adapter.Adapter;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.checkup.Checkup;
import org.aqualife.overlay.net.checkup.Sighting;

/** Turns a {@link Checkup} into the {@link Report} that doctor prints. */
final class ReportBuilder {
    private ReportBuilder() {}

    static Report of(Checkup checkup, World world, LocalSystem computer) {
        List<Report.Finding> findings = Diagnosis.of(checkup, computer);
        Contact self = checkup.self();
        Checkup.TcpPort tcp = checkup.tcp();
        return new Report(
                Report.FORMAT,
                findings.stream().noneMatch(Report.Finding::problem),
                Json.word(computer.family()),
                self == null ? null : self.name(),
                new Report.World(world.name(), world.isOpen()),
                checkup.adapters().all().stream()
                        .map(adapter -> adapter(adapter, checkup.adapters()))
                        .toList(),
                tcp.actual() == 0 ? new Report.Port(tcp.wanted(), "taken") : new Report.Port(tcp.actual(), "open"),
                new Report.Port(NodeSettings.USUAL_PORT, Json.word(checkup.udp())),
                AnnouncementReception.broadcast(checkup),
                AnnouncementReception.mdns(checkup),
                checkup.sightings().stream().map(ReportBuilder::tank).toList(),
                checkup.servers().stream().map(ReportBuilder::server).toList(),
                findings);
    }

    private static Report.Adapter adapter(Adapter adapter, Adapters adapters) {
        String state;
        if (adapters.inUse().contains(adapter)) {
            state = "used";
        } else if (adapter.addresses().isEmpty()) {
            state = "down";
        } else {
            state = adapter.loopback() ? "loopback" : "not-chosen";
        }
        return new Report.Adapter(
                adapter.name(),
                adapter.addresses().stream().map(InetAddress::getHostAddress).toList(),
                state);
    }

    private static Report.Tank tank(Sighting tank) {
        Contact contact = tank.contact();
        Contact relay = tank.relay();
        return new Report.Tank(
                contact == null ? null : contact.name(),
                tank.address().toString(),
                tank.sources().stream().sorted().map(Json::word).toList(),
                Json.word(tank.outcome()),
                relay == null ? null : relay.name());
    }

    private static Report.Server server(Checkup.Server server) {
        return new Report.Server(
                server.address().toString(),
                server.failure() == null ? null : server.failure().phrase());
    }
}
