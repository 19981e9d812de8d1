package org.aqualife.overlay.net.link;

import java.net.InetAddress;
import java.security.GeneralSecurityException;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.Backoff;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.rate.TokenBucket;
import org.aqualife.overlay.net.wire.Codec;
import org.aqualife.overlay.net.wire.MalformedException;
import org.jspecify.annotations.Nullable;

/** The one connection that two peers have agreed to use. */
final class Link {
    final PeerId peer;
    final Pipe pipe;

    private final NoiseSession noise;
    private final TokenBucket frames;
    private @Nullable Contact ours;
    private @Nullable Contact theirs;
    private @Nullable Contact addressee;
    private long lastUsed;
    private boolean retiring;
    private boolean drained;
    private final Backoff upgradeBackoff = new Backoff(LinkLimits.UPGRADES);
    private long upgradeAt;

    Link(long now, PeerId peer, Pipe pipe, NoiseSession noise) {
        this.peer = peer;
        this.pipe = pipe;
        this.noise = noise;
        frames = new TokenBucket(now, LinkLimits.FRAMES_PER_SECOND);
        upgradeAt = now + upgradeBackoff.next();
        lastUsed = now;
    }

    boolean isRelayed() {
        return pipe instanceof Tunnel;
    }

    @Nullable
    Contact relay() {
        return pipe instanceof Tunnel tunnel ? tunnel.carrier.contact() : null;
    }

    /** True, ever more seldom, when a relayed link should try a direct dial. */
    boolean isUpgradeDue(long now) {
        if (!isRelayed() || now < upgradeAt) {
            return false;
        }
        upgradeAt = now + upgradeBackoff.next();
        return true;
    }

    /** The other end has changed over to a direct link. */
    void drained() {
        drained = true;
    }

    boolean isDrained() {
        return drained;
    }

    /** Counts an incoming frame. False if the other end sends too many. */
    boolean admitFrame(long now) {
        return frames.take(now);
    }

    /** False if the queue is full. */
    boolean send(long now, OutgoingMessage outgoing) {
        if (pipe.queuedBytes() + outgoing.weight() > LinkLimits.QUEUE_BYTES) {
            return false;
        }
        if (!outgoing.from().equals(ours)) {
            ours = outgoing.from();
            write(new Frame(Frame.CONTACT, Bytes.of(Codec.pack(outgoing.from()))));
        }
        write(new Frame(Frame.MESSAGE, outgoing.message()));
        used(now);
        return true;
    }

    void write(Frame frame) {
        pipe.send(noise.seal(frame));
    }

    /** For frames that may be lost, so that they cannot grow the queue of a peer that has stopped reading. */
    void writeIfRoom(Frame frame) {
        if (pipe.queuedBytes() < LinkLimits.QUEUE_BYTES) {
            write(frame);
        }
    }

    Frame open(byte[] sealed) throws GeneralSecurityException {
        return noise.open(sealed);
    }

    void introduce(Bytes packed) throws MalformedException, GeneralSecurityException {
        Contact contact = Codec.unpack(packed.toArray(), Contact.class);
        if (!contact.id().equals(peer)) {
            throw new GeneralSecurityException("the contact is not that of the peer in the handshake");
        }
        theirs = contact;
    }

    void addressedAs(Contact contact) {
        addressee = contact;
    }

    /** What the peer says of itself, or else what this end took it for. */
    @Nullable
    Contact contact() {
        return theirs != null ? theirs : addressee;
    }

    Contact sender() throws GeneralSecurityException {
        if (theirs == null) {
            throw new GeneralSecurityException("a message came before its sender's contact");
        }
        return theirs;
    }

    /** Whether a dial to this address would, by all appearances, reach the same peer. */
    boolean leadsTo(Address address) {
        InetAddress host = IpLiteral.parse(address.host()).orElse(null);
        return !isRelayed()
                && pipe.remote().equals(host)
                && theirs != null
                && theirs.addresses().contains(address);
    }

    void used(long now) {
        lastUsed = now;
        retiring = false;
    }

    long lastUsed() {
        return lastUsed;
    }

    /** Asks the other end to close. If nothing is sent meanwhile, the closing loses nothing and is not reported. */
    void retire() {
        if (!retiring) {
            retiring = true;
            write(Frame.signal(Frame.RETIRE));
        }
    }

    boolean isRetiring() {
        return retiring;
    }
}
