package org.aqualife.overlay.relay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.liveness.LivenessMessage.Ping;
import org.aqualife.overlay.liveness.Suspicions;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.relay.RelayMessage.AskRelay;
import org.aqualife.overlay.relay.RelayMessage.Hail;
import org.aqualife.overlay.relay.RelayMessage.Hailed;
import org.aqualife.overlay.relay.RelayMessage.KnownGateways;
import org.aqualife.overlay.relay.RelayMessage.Summons;
import org.aqualife.overlay.relay.RelayMessage.WillRelay;
import org.aqualife.overlay.ring.Neighbourhood;
import org.jspecify.annotations.Nullable;

/** Looks for another way to a peer whose dial has stalled. Whichever comes first, its own dial or a relay, wins. */
public final class DetourSearch {
    private static final int MAX_SEARCHES = 64;

    /** Asked in one search, besides the gateways. */
    private static final int CANDIDATES = 3;

    private record Search(Contact target, long expires) {}

    private final Loop loop;
    private final Suspicions suspicions;
    private final Consumer<Contact> check;
    private final Gateways gateways;
    private final ConnectionReversal reversal;
    private final RelayRequests requests;
    private final Map<PeerId, Search> searches = new LinkedHashMap<>();

    /** The relay that served last is likely to serve again. */
    private @Nullable PeerId lastRelay;

    public DetourSearch(Loop loop, Neighbourhood near, Suspicions suspicions, Consumer<Contact> check) {
        this.loop = loop;
        this.check = check;
        this.suspicions = suspicions;
        gateways = new Gateways(loop, near);
        reversal = new ConnectionReversal(loop, near, gateways);
        requests = new RelayRequests(loop, reversal);
    }

    public List<Address> gateways() {
        return gateways.addresses();
    }

    /** A greeting to an address has been answered. */
    public void reached(Address address, Contact peer) {
        gateways.reached(address, peer);
    }

    public void ringChanged() {
        gateways.ringChanged();
    }

    /** Asks a peer to dial this one. */
    public void summon(Contact peer) {
        reversal.summon(peer);
    }

    public void seek(Contact target) {
        searches.values().removeIf(search -> search.expires() < loop.now());
        boolean again = searches.remove(target.id()) != null;
        if (searches.size() >= MAX_SEARCHES) {
            return;
        }
        searches.put(target.id(), new Search(target, loop.now() + Timing.DETOUR_LIMIT));
        summon(target);

        List<Contact> linked = loop.directLinks().stream()
                .filter(peer -> !peer.id().equals(target.id()) && !suspicions.isSuspected(peer))
                .toList();
        List<Contact> local =
                linked.stream().filter(loop.self()::sharesSubnetWith).toList();
        // For a target in this subnet, other subnets are asked only after a local search has failed.
        boolean wide = again || local.isEmpty() || !target.sharesSubnetWith(loop.self());
        choose(wide ? linked : local, target).forEach(relay -> loop.sendWithoutDetour(relay, new AskRelay(target)));
        if (wide) {
            // AskRelay keeps a link from falling idle, so without a check a dead gateway would be asked for ever.
            linked.stream().filter(gateways::isGateway).forEach(check);
            gateways.hail();
        }
        if (again && !target.sharesSubnetWith(loop.self())) {
            // A host in both subnets may be the only relay there is, and have no link with this peer yet.
            loop.broadcast(new AskRelay(target));
        }
    }

    /** Comes before each message is handled. */
    public void heard(Contact from) {
        requests.heard(from);
        if (!searches.isEmpty()) {
            searches.remove(from.id());
        }
    }

    public void receive(Contact from, RelayMessage message) {
        if (message instanceof Summons summons) {
            reversal.receive(summons);
        } else if (message instanceof AskRelay request) {
            requests.accept(from, request.target());
        } else if (message instanceof WillRelay offer) {
            take(from, offer.target());
        } else if (message instanceof Hail hail) {
            loop.sendWithoutDetour(from, new Hailed(hail.gateway()));
        } else if (message instanceof Hailed answer) {
            gateways.reached(answer.gateway(), from);
            searches.values().stream()
                    .filter(search -> search.expires() >= loop.now())
                    .forEach(search -> loop.sendWithoutDetour(from, new AskRelay(search.target())));
        } else if (message instanceof KnownGateways known) {
            gateways.learn(from, known.addresses());
        }
    }

    public void overhear(Contact from, RelayMessage message) {
        if (message instanceof Summons summons) {
            reversal.overhear(summons);
        } else if (message instanceof AskRelay request && hasAdapterForEach(from, request.target())) {
            requests.accept(from, request.target());
        }
    }

    private boolean hasAdapterForEach(Contact asker, Contact target) {
        Set<String> ofTarget = loop.localNetworks(target.addresses());
        return !ofTarget.isEmpty() && Collections.disjoint(ofTarget, loop.localNetworks(asker.addresses()));
    }

    private void take(Contact relay, PeerId target) {
        Search search = searches.remove(target);
        if (search != null) {
            lastRelay = relay.id();
            loop.relay(search.target(), relay.id());
            // The dial may have ended meanwhile, and taken its messages with it.
            loop.sendWithoutDetour(search.target(), new Ping());
        }
    }

    /** The gateways, the last relay, and a few others at random, so that repeated searches find any relay there is. */
    private List<Contact> choose(List<Contact> linked, Contact target) {
        List<Contact> chosen = new ArrayList<>();
        List<Contact> others = new ArrayList<>();
        for (Contact peer : linked) {
            (gateways.isGateway(peer) || peer.id().equals(lastRelay) ? chosen : others).add(peer);
        }
        others.stream().filter(target::sharesSubnetWith).findFirst().ifPresent(peer -> {
            others.remove(peer);
            chosen.add(peer);
        });
        for (int left = Math.max(1, CANDIDATES - chosen.size()); left > 0 && !others.isEmpty(); left--) {
            chosen.add(others.remove(loop.random().nextInt(others.size())));
        }
        return chosen;
    }
}
