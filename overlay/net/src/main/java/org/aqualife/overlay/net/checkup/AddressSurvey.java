package org.aqualife.overlay.net.checkup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.checkup.Sighting.Source;
import org.aqualife.overlay.net.link.Knock;
import org.aqualife.overlay.net.link.Knock.Outcome;
import org.aqualife.overlay.net.link.LinkView;
import org.jspecify.annotations.Nullable;

/**
 * Knocks once at each address that is announced or configured, as soon as it is known, and then works out which of them
 * are the same peer. May be used from any thread.
 */
public final class AddressSurvey {
    /** Each has a thread for a few seconds. Those that the user named do not count. */
    static final int MAX_KNOCKS = 64;

    private record Known(
            Contact contact,
            List<Address> addresses,
            Set<Source> sources,
            @Nullable Contact relay) {}

    private final Adapters adapters;
    private final Function<Address, CompletableFuture<Knock>> prober;
    private final Map<Address, CompletableFuture<Knock>> knocks = new LinkedHashMap<>();
    private final Map<Address, Set<Source>> addresses = new LinkedHashMap<>();
    private final Map<PeerId, Known> peers = new LinkedHashMap<>();
    private boolean closed;

    /** The prober must not block, and its futures must complete in time. */
    public AddressSurvey(Adapters adapters, Function<Address, CompletableFuture<Knock>> prober) {
        this.adapters = adapters;
        this.prober = prober;
    }

    public synchronized void add(Address address, Source source) {
        if (knock(address, source == Source.CONFIGURED)) {
            addresses
                    .computeIfAbsent(address, unused -> EnumSet.noneOf(Source.class))
                    .add(source);
        }
    }

    public synchronized void addBroadcaster(Contact contact) {
        add(contact, dialled(contact), Source.BROADCAST, null);
    }

    public synchronized void addLink(LinkView link) {
        Contact contact = link.contact();
        if (contact == null || contact.addresses().isEmpty()) {
            return;
        }
        List<Address> targets = new ArrayList<>(dialled(contact));
        if (link.via() == null) {
            // Behind a forwarded port, a peer is reached at an address that it does not know itself.
            targets.add(new Address(link.host(), contact.addresses().get(0).port()));
        }
        add(contact, targets, Source.LINK, link.via());
    }

    /** As a node does: literals only, and this host's own only for a peer that has no other. */
    private List<Address> dialled(Contact contact) {
        List<Address> literals = contact.addresses().stream()
                .filter(address -> IpLiteral.parse(address.host())
                        .filter(host -> !host.isAnyLocalAddress() && !host.isMulticastAddress())
                        .isPresent())
                .toList();
        List<Address> elsewhere =
                literals.stream().filter(address -> !adapters.isOwn(address)).toList();
        return elsewhere.isEmpty() ? literals : elsewhere;
    }

    private void add(Contact contact, List<Address> targets, Source source, @Nullable Contact relay) {
        Known before = peers.get(contact.id());
        if (before != null) {
            before.sources.add(source);
            peers.put(
                    contact.id(),
                    new Known(contact, before.addresses, before.sources, relay == null ? before.relay : relay));
        } else if (peers.size() < MAX_KNOCKS && !targets.isEmpty() && hasRoomFor(targets)) {
            targets.forEach(target -> knock(target, false));
            peers.put(contact.id(), new Known(contact, targets, EnumSet.of(source), relay));
        }
    }

    /** A peer that was tried at only some of its addresses would be called unreachable without cause. */
    private boolean hasRoomFor(List<Address> targets) {
        long fresh =
                targets.stream().filter(target -> !knocks.containsKey(target)).count();
        return !closed && knocks.size() + fresh <= MAX_KNOCKS;
    }

    private boolean knock(Address address, boolean always) {
        if (always || hasRoomFor(List.of(address))) {
            knocks.computeIfAbsent(address, prober);
        }
        return knocks.containsKey(address);
    }

    /** Takes no further address, and waits for the knocks. Whatever leads to {@code self} is left out. */
    public List<Sighting> finish(@Nullable Contact self) {
        List<CompletableFuture<Knock>> pending;
        synchronized (this) {
            closed = true;
            pending = List.copyOf(knocks.values());
        }
        pending.forEach(CompletableFuture::join);
        return sightings().stream()
                .filter(each -> self == null || !leadsTo(self, each))
                .toList();
    }

    private static boolean leadsTo(Contact self, Sighting sighting) {
        return sighting.contact() == null
                && (self.id().equals(sighting.peer()) || self.addresses().contains(sighting.address()));
    }

    private synchronized List<Sighting> sightings() {
        List<Sighting> all = new ArrayList<>();
        peers.values().forEach(known -> all.add(sighting(known)));
        addresses.forEach((address, sources) -> {
            Knock knock = knockAt(address);
            for (int i = 0; i < all.size(); i++) {
                Sighting same = all.get(i);
                if (isSame(same, address, knock, sources)) {
                    Set<Source> both = EnumSet.copyOf(sources);
                    both.addAll(same.sources());
                    all.set(
                            i,
                            new Sighting(
                                    same.address(), same.contact(), both, same.outcome(), same.peer(), same.relay()));
                    return;
                }
            }
            all.add(new Sighting(address, null, Set.copyOf(sources), knock.outcome(), knock.peer(), null));
        });
        return all;
    }

    /** An address that the user named and that fails is reported separately, even if its peer is reached at another. */
    private static boolean isSame(Sighting known, Address address, Knock knock, Set<Source> sources) {
        if (knock.peer() != null) {
            return knock.peer().equals(known.peer());
        }
        Contact contact = known.contact();
        return known.address().equals(address)
                || (contact != null && contact.addresses().contains(address) && !sources.contains(Source.CONFIGURED));
    }

    private Sighting sighting(Known known) {
        PeerId id = known.contact.id();
        Address best = knocks.keySet().stream()
                .filter(address -> id.equals(knockAt(address).peer()))
                .findFirst()
                .orElseGet(() -> Collections.max(known.addresses, Comparator.comparing(target -> outcome(target, id))));
        Outcome outcome = outcome(best, id);
        PeerId answered = outcome == Outcome.ANSWERED ? id : null;
        return new Sighting(best, known.contact, Set.copyOf(known.sources), outcome, answered, known.relay);
    }

    /** The peer has this world's key. So whoever else answers at its address only shows that it is not there. */
    private Outcome outcome(Address target, PeerId wanted) {
        Knock knock = knockAt(target);
        boolean somebodyElse = knock.outcome().compareTo(Outcome.OTHER_PROGRAM) >= 0 && !wanted.equals(knock.peer());
        return somebodyElse ? Outcome.CLOSED : knock.outcome();
    }

    private Knock knockAt(Address address) {
        return Objects.requireNonNull(knocks.get(address)).join();
    }
}
