package org.aqualife.overlay.relay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.relay.RelayMessage.Hail;
import org.aqualife.overlay.relay.RelayMessage.KnownGateways;
import org.aqualife.overlay.ring.ChainGossip;
import org.aqualife.overlay.ring.Neighbourhood;
import org.jspecify.annotations.Nullable;

/**
 * Addresses at which some peer of this chain has reached a peer of another subnet. From behind NAT they may be the only
 * ones that lead anywhere, so the whole chain learns them. Nothing is sent to them until a dial stalls.
 */
final class Gateways {
    private static final int MAX_GATEWAYS = 3;

    private static final class Gateway {
        private @Nullable PeerId peer;
        private long hailedAt = Long.MIN_VALUE / 2;

        /** It has not answered the last {@code Hail}, so any new gateway may replace it. */
        private boolean doubted;
    }

    private final Loop loop;
    private final ChainGossip gossip;

    /** Oldest first. */
    private final Map<Address, Gateway> gateways = new LinkedHashMap<>();

    Gateways(Loop loop, Neighbourhood near) {
        this.loop = loop;
        this.gossip = new ChainGossip(loop, near, () -> {
            // "localhost" would mean another computer to each peer of the chain.
            List<Address> shared = addresses().stream()
                    .filter(address -> !address.isLoopback())
                    .toList();
            return shared.isEmpty() ? Optional.empty() : Optional.of(new KnownGateways(shared));
        });
    }

    List<Address> addresses() {
        return List.copyOf(gateways.keySet());
    }

    boolean isGateway(Contact peer) {
        return gateways.values().stream().anyMatch(gateway -> peer.id().equals(gateway.peer));
    }

    /** This peer has had an answer at the address. */
    void reached(Address address, Contact peer) {
        if (peer.sharesSubnetWith(loop.self())) {
            gateways.remove(address);
            return;
        }
        boolean fresh = !gateways.containsKey(address);
        if (fresh && !makeRoom()) {
            gateways.remove(addresses().get(0));
        }
        Gateway gateway = gateways.computeIfAbsent(address, unused -> new Gateway());
        gateway.peer = peer.id();
        gateway.doubted = false;
        if (fresh) {
            gossip.tellAgain();
        }
    }

    void learn(Contact from, List<Address> addresses) {
        boolean fresh = false;
        for (Address address : from.sharesSubnetWith(loop.self()) ? addresses : List.<Address>of()) {
            if (!gateways.containsKey(address) && makeRoom()) {
                gateways.put(address, new Gateway());
                fresh = true;
            }
        }
        if (fresh) {
            gossip.tellAgain();
        }
    }

    void ringChanged() {
        if (!gateways.isEmpty()) {
            gossip.tellNewNeighbours();
        }
    }

    /** Dials those with which no link is open. */
    void hail() {
        List<PeerId> linked = loop.directLinks().stream().map(Contact::id).toList();
        gateways.forEach((address, gateway) -> {
            if ((gateway.peer == null || !linked.contains(gateway.peer))
                    && loop.now() - gateway.hailedAt >= Timing.FIRST_RETRY) {
                gateway.hailedAt = loop.now();
                gateway.doubted = true;
                loop.greet(address, new Hail(address));
            }
        });
    }

    private boolean makeRoom() {
        if (gateways.size() >= MAX_GATEWAYS) {
            gateways.entrySet().stream()
                    .filter(entry -> entry.getValue().doubted)
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .ifPresent(gateways::remove);
        }
        return gateways.size() < MAX_GATEWAYS;
    }
}
