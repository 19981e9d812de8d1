package org.aqualife.overlay.lab.idlist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.peer.PeerSettings;

/** Keeps the free ids, the reusable ids and each holder's address. One process stands for the thesis's whole group. */
final class Beacon extends Requester {
    /** Asks for the first of these ids that nobody holds or, with none given, for one from the beacon's lists. */
    record Claim(Contact holder, List<Long> wanted) implements Message {}

    record Granted(Contact holder) implements Message {}

    record Release() implements Message {}

    record Resolve(List<Long> ids) implements Message {}

    /** In the order asked for, without the ids that nobody holds. */
    record Resolved(List<Contact> holders) implements Message {}

    record Suspect(PeerId peer) implements Message {}

    private final Deque<Long> free;
    private final Set<Long> issued = new HashSet<>();
    private final List<Long> reusable = new ArrayList<>();
    private final Map<Long, Contact> byId = new HashMap<>();
    private final Map<PeerId, Contact> byPeer = new HashMap<>();
    private final Set<PeerId> suspects = new HashSet<>();

    Beacon(PeerSettings settings, Network network, RandomGenerator random, List<Long> free) {
        super(settings, network, random);
        this.free = new ArrayDeque<>(free);
    }

    boolean listsExactly(List<Contact> members) {
        return members.size() == byId.size() && members.stream().allMatch(each -> each.is(byPeer.get(each.id())));
    }

    @Override
    protected void begin() {}

    @Override
    void asked(Contact from, Message question, Consumer<Message> reply) {
        if (question instanceof Resolve resolve) {
            reply.accept(new Resolved(resolve.ids().stream()
                    .map(byId::get)
                    .filter(Objects::nonNull)
                    .toList()));
        } else if (question instanceof Claim claim) {
            reply.accept(grant(claim).<Message>map(Granted::new).orElseGet(Declined::new));
        } else if (question instanceof Release) {
            release(from.id());
            reply.accept(new Done());
        }
    }

    /** One process's word is not enough, or a broken link would give an id two holders. */
    @Override
    void told(Contact from, Message notice) {
        if (notice instanceof Suspect suspect) {
            PeerId peer = suspect.peer();
            Contact holder = byPeer.get(peer);
            if (holder != null && suspects.add(peer)) {
                call(holder, Purpose.MEMBERSHIP, new Ping(), reply -> suspects.remove(peer), () -> release(peer));
            }
        }
    }

    /** A repeated claim gets the same id. */
    private Optional<Contact> grant(Claim claim) {
        Contact asker = claim.holder();
        if (!byPeer.containsKey(asker.id())) {
            Optional<Long> chosen = claim.wanted().isEmpty()
                    ? draw()
                    : claim.wanted().stream()
                            .filter(id -> !byId.containsKey(id))
                            .findFirst();
            chosen.ifPresent(id -> {
                Contact holder = new Contact(asker.id(), new Key(0, id), asker.name(), asker.addresses());
                byId.put(id, holder);
                byPeer.put(holder.id(), holder);
            });
        }
        return Optional.ofNullable(byPeer.get(asker.id()));
    }

    /** Section 2.4: a used id at random, or else the next free one. */
    private Optional<Long> draw() {
        if (!reusable.isEmpty()) {
            return Optional.of(reusable.remove(random().nextInt(reusable.size())));
        }
        Optional<Long> next = Optional.ofNullable(free.poll());
        next.ifPresent(issued::add);
        return next;
    }

    private void release(PeerId peer) {
        suspects.remove(peer);
        Contact holder = byPeer.remove(peer);
        if (holder != null) {
            long id = holder.key().seat();
            byId.remove(id);
            if (issued.contains(id)) {
                reusable.add(id);
            }
        }
    }
}
