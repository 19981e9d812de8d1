package org.aqualife.overlay.relay;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.liveness.LivenessMessage.Pong;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.relay.RelayMessage.Summons;
import org.aqualife.overlay.ring.Arc;
import org.aqualife.overlay.ring.Neighbourhood;

/** Gets a {@code Summons} to a peer that cannot be dialled, so that it dials instead. */
final class ConnectionReversal {
    /** The way leads along whole chains where no other link happens to be open. */
    private static final int MAX_HOPS = 96;

    private final Loop loop;
    private final Neighbourhood near;
    private final Gateways gateways;

    ConnectionReversal(Loop loop, Neighbourhood near, Gateways gateways) {
        this.loop = loop;
        this.near = near;
        this.gateways = gateways;
    }

    void summon(Contact target) {
        passOn(new Summons(target, loop.self(), MAX_HOPS));
    }

    void receive(Summons summons) {
        if (loop.isSelf(summons.target())) {
            dialBack(summons.caller());
        } else if (summons.hops() > 0) {
            passOn(new Summons(summons.target(), summons.caller(), Math.min(summons.hops(), MAX_HOPS) - 1));
        }
    }

    void overhear(Summons summons) {
        if (loop.isSelf(summons.target())) {
            dialBack(summons.caller());
        }
    }

    private void dialBack(Contact caller) {
        loop.sendWithoutDetour(caller, new Pong());
        if (!caller.sharesSubnetWith(loop.self())) {
            // A caller behind a forwarded port does not know the address at which it can be dialled.
            gateways.hail();
        }
    }

    private void passOn(Summons summons) {
        Contact target = summons.target();
        if (target.sharesSubnetWith(loop.self())) {
            // The broadcast passes a host's firewall; the direct send, an access point that drops broadcasts.
            loop.broadcast(summons);
            if (!loop.isSelf(summons.caller())) {
                loop.sendWithoutDetour(target, new Summons(target, summons.caller(), 0));
            }
            return;
        }
        List<Contact> linked = Stream.concat(loop.directLinks().stream(), near.neighbours().stream())
                .filter(peer -> !peer.id().equals(summons.caller().id()))
                .filter(peer -> !loop.isSelf(summons.caller()) || !peer.id().equals(target.id()))
                .toList();
        linked.stream()
                .filter(target::sharesSubnetWith)
                .max(Comparator.comparing(target::is))
                .or(() -> linked.stream()
                        .filter(peer -> peer.isBetween(loop.self(), target))
                        .max(Arc.clockwiseFrom(loop.self())))
                .ifPresent(next -> loop.sendWithoutDetour(next, summons));
    }
}
