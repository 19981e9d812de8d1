package org.aqualife.overlay.host;

import java.util.List;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;

/** A peer's input from the network. {@code now} is in milliseconds on a monotonic clock. */
public interface NetworkListener {
    /** A message came over a link. {@code from} is the sender's contact as it was when it sent the message. */
    void receive(long now, Contact from, Message message);

    /** Another peer's broadcast came in. */
    void overhear(long now, Contact from, Message message);

    /** The last link to a peer was closed by the other end, or broke. */
    void linkClosed(long now, PeerId peer);

    /** A dial has had no good answer in {@link org.aqualife.overlay.loop.Timing#STALLED_DIAL}. It goes on. */
    void dialStalled(long now, Contact peer);

    /**
     * None of a peer's addresses led to it.
     *
     * @param refused whether a host answered that this run of the peer is not there, as opposed to silence. Behind
     *     NAT one address means many hosts, so a refusal from another subnet comes at once only if the peer has been
     *     reached at that address before
     */
    void dialFailed(long now, PeerId peer, boolean refused);

    /** Something other than a broadcast, such as mDNS, says that a peer of the local subnet listens here. */
    void sighted(long now, Address address);

    /** A bootstrap server has answered, with peers of other rings if it knows any. */
    void serverAnswered(long now, Address server, List<Address> contacts);

    /** A request to a bootstrap server has come to nothing; {@code problem} says why, in words for the user. */
    void serverFailed(long now, Address server, String problem);

    /** The addresses at which this peer listens have changed. */
    void readdress(long now, List<Address> addresses);
}
