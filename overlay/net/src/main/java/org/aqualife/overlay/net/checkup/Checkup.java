package org.aqualife.overlay.net.checkup;

import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.bootstrap.Outcome;
import org.aqualife.overlay.net.discovery.Datagrams;
import org.aqualife.overlay.net.link.Knock;
import org.jspecify.annotations.Nullable;

/**
 * What a few seconds of listening and asking have shown. It holds no secret and draws no conclusion.
 *
 * @param self null if no node runs, and the settings alone were tried
 * @param alone whether that node is a ring of one
 * @param broadcasters the addresses from which a datagram of this protocol came, of whatever world
 * @param mdnsRan false if mDNS has no adapter to run on, or could not start
 * @param sightings the other peers of this world, and the addresses at which one was expected
 * @param strangers the senders of datagrams that were not for this peer
 * @param refusedSends the adapters on which the system refused the last broadcast, each with the reason that it gave
 * @param routes for the sightings that have an IP address and a route, the name of the adapter by which it leaves
 * @param smallPacketsOnly the peers that answer short hellos and not long ones
 */
public record Checkup(
        @Nullable Contact self,
        boolean alone,
        Adapters adapters,
        TcpPort tcp,
        UdpPort udp,
        List<InetAddress> broadcasters,
        boolean mdnsRan,
        List<Sighting> sightings,
        List<Stranger> strangers,
        List<Server> servers,
        Map<String, String> refusedSends,
        Map<Address, String> routes,
        List<Address> smallPacketsOnly) {

    /** With nothing known of refused sends, routes or packet sizes. */
    public Checkup(
            @Nullable Contact self,
            boolean alone,
            Adapters adapters,
            TcpPort tcp,
            UdpPort udp,
            List<InetAddress> broadcasters,
            boolean mdnsRan,
            List<Sighting> sightings,
            List<Stranger> strangers,
            List<Server> servers) {
        this(
                self,
                alone,
                adapters,
                tcp,
                udp,
                broadcasters,
                mdnsRan,
                sightings,
                strangers,
                servers,
                Map.of(),
                Map.of(),
                List.of());
    }

    /**
     * The port for links.
     *
     * @param wanted the port that was asked for, or else the usual one
     * @param actual the one that the node has or would take; 0 if it would not start
     * @param holder what answers at the wanted port, if that is not to be had
     */
    public record TcpPort(int wanted, int actual, Knock.@Nullable Outcome holder) {}

    public enum UdpPort {
        OPEN,
        /** By a program that does not share it. */
        TAKEN,
        /** Some socket could not be opened, for another reason. */
        FAULTY
    }

    public record Stranger(InetAddress host, Datagrams.Fault fault) {}

    /** A bootstrap server, whose failure is null if it answered. */
    public record Server(Address address, boolean configured, Outcome.@Nullable Failure failure) {}
}
