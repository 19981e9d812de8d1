package org.aqualife.app.doctor;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.World;
import org.aqualife.overlay.net.adapter.Adapter;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.adapter.Prefix;
import org.aqualife.overlay.net.checkup.Checkup;
import org.aqualife.overlay.net.checkup.Sighting;
import org.aqualife.overlay.net.checkup.Sighting.Source;
import org.aqualife.overlay.net.discovery.Datagrams;
import org.aqualife.overlay.net.link.Knock.Outcome;

/** A checkup to be filled in. At first it is that of a computer on a network, without a tank, that has heard nothing. */
final class Situation {
    static final Adapter LOOPBACK = adapter("lo", "127.0.0.1");

    List<Adapter> adapters = List.of(LOOPBACK, adapter("eth0", "10.1.0.11"));
    String chosen;
    Contact self;
    boolean alone = true;
    Checkup.TcpPort tcp = new Checkup.TcpPort(24_780, 24_780, null);
    Checkup.UdpPort udp = Checkup.UdpPort.OPEN;
    final List<Checkup.Server> servers = new ArrayList<>();
    final Map<String, String> refusedSends = new HashMap<>();
    final List<Address> smallPacketsOnly = new ArrayList<>();
    private final Map<Address, String> routes = new HashMap<>();
    private final List<InetAddress> broadcasters = new ArrayList<>();
    private final List<Sighting> sightings = new ArrayList<>();
    private final List<Checkup.Stranger> strangers = new ArrayList<>();

    static Adapter adapter(String name, String... hosts) {
        List<InetAddress> addresses = Stream.of(hosts).map(Situation::ip).toList();
        List<Prefix> networks =
                addresses.stream().map(each -> new Prefix(each, 24)).toList();
        return new Adapter(name, 1, name.equals("lo"), addresses, List.of(), networks);
    }

    static Contact contact(String name, String host) {
        long id = host.hashCode();
        return new Contact(new PeerId(id, id), new Key(id, id), name, List.of(new Address(host, 24_780)));
    }

    private static InetAddress ip(String host) {
        return IpLiteral.parse(host).orElseThrow();
    }

    void runTank(boolean isAlone) {
        self = contact("Misty Cove 42", "10.1.0.11");
        alone = isAlone;
    }

    void addHealthyTank() {
        add("Jade Reef 17", "10.1.0.12", Outcome.ANSWERED, Source.BROADCAST, Source.MDNS);
    }

    void add(String name, String host, Outcome outcome, Source... sources) {
        Contact contact = name == null ? null : contact(name, host);
        sightings.add(new Sighting(new Address(host, 24_780), contact, Set.of(sources), outcome, null, null));
        if (Set.of(sources).contains(Source.BROADCAST)) {
            broadcasters.add(ip(host));
        }
    }

    void addRelayed(String name, String host, String relay) {
        Contact contact = contact(name, host);
        sightings.add(new Sighting(
                contact.addresses().get(0),
                contact,
                Set.of(Source.LINK),
                Outcome.SILENT,
                null,
                contact(relay, "10.1.0.12")));
    }

    void addTunnel() {
        Adapter tunnel = new Adapter("corp", 9, false, List.of(ip("10.250.0.2")), List.of(), List.of());
        adapters = Stream.concat(adapters.stream(), Stream.of(tunnel)).toList();
    }

    void route(String host, String adapter) {
        routes.put(new Address(host, 24_780), adapter);
    }

    void hear(String host, Datagrams.Fault fault) {
        strangers.add(new Checkup.Stranger(ip(host), fault));
        if (fault != Datagrams.Fault.FOREIGN) {
            broadcasters.add(ip(host));
        }
    }

    Report on(String osName) {
        Adapters all = new Adapters(adapters, chosen);
        Checkup checkup = new Checkup(
                self,
                alone,
                all,
                tcp,
                udp,
                broadcasters,
                !all.forMdns().isEmpty(),
                sightings,
                strangers,
                servers,
                refusedSends,
                routes,
                smallPacketsOnly);
        return ReportBuilder.of(checkup, World.open("Lab"), LocalSystem.of(osName, "/Applications/Zoë's Aqualife.app"));
    }
}
