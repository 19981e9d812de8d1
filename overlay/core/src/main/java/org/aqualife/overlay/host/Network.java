package org.aqualife.overlay.host;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;

/** A peer's output. No call blocks, throws, or calls back into the peer before it returns. */
public interface Network {
    /** Says who is sending from now on. Comes before anything else, and again whenever the contact changes. */
    void announce(Contact self);

    /**
     * Sends over the link to exactly this run of a peer, dialling it if there is none. Messages arrive at most once
     * and in order. Those under way when a link closes or a dial fails are lost.
     */
    void send(Contact to, Message message);

    /** The same, but a dial that this begins is not reported as {@linkplain NetworkListener#dialStalled stalled}. */
    void sendWithoutDetour(Contact to, Message message);

    /**
     * Tries to make the link to a peer through a relay, with which both have a direct link. The network replaces it by
     * a direct link as soon as it can dial one.
     */
    void relay(Contact to, PeerId via);

    /** The peer through which the link to another runs, if there is a link and it is relayed. */
    Optional<Contact> relayOf(PeerId peer);

    /** The peers with which a link is open that needs no relay. */
    List<Contact> directLinks();

    /** Names those of this host's own networks in which a peer with these addresses is. */
    Set<String> localNetworks(List<Address> addresses);

    /** Sends to whichever other peer of this world answers at an address. A failure is not reported. */
    void greet(Address to, Message message);

    /** Sends a datagram to the other peers of the local subnet. It may be lost, repeated or overtaken. */
    void broadcast(Message message);

    /** Starts or stops being found, and {@linkplain NetworkListener#sighted sighting} others, by mDNS. It begins stopped. */
    void advertise(boolean on);

    /** Sends one request to a bootstrap server. Its answer or its failure is reported within a few seconds. */
    void askServer(Address server, Listing listing);

    /** Drops the link to a peer, and what is queued on it, so that the next send dials afresh. Not reported back. */
    void disconnect(PeerId peer);
}
