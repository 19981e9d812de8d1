package org.aqualife.overlay.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Reading;
import org.aqualife.overlay.Replica;
import org.aqualife.overlay.Store;
import org.aqualife.overlay.liveness.Suspicions;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.ring.Neighbourhood;
import org.aqualife.overlay.routing.Router;
import org.aqualife.overlay.store.StoreMessage.Answer;
import org.aqualife.overlay.store.StoreMessage.Declined;
import org.aqualife.overlay.store.StoreMessage.Fetch;
import org.aqualife.overlay.store.StoreMessage.Handoff;
import org.aqualife.overlay.store.StoreMessage.HandoffAck;
import org.aqualife.overlay.store.StoreMessage.Item;
import org.aqualife.overlay.store.StoreMessage.Keep;
import org.aqualife.overlay.store.StoreMessage.Kept;
import org.aqualife.overlay.store.StoreMessage.NewRoot;
import org.aqualife.overlay.store.StoreMessage.Piece;
import org.aqualife.overlay.store.StoreMessage.Read;
import org.aqualife.overlay.store.StoreMessage.Renew;
import org.aqualife.overlay.store.StoreMessage.Search;
import org.aqualife.overlay.store.StoreMessage.Stamp;
import org.aqualife.overlay.store.StoreMessage.Write;
import org.aqualife.overlay.subnet.Chain;
import org.jspecify.annotations.Nullable;

/** One peer's share of the store: hands each call and message to the part that deals with it. */
public final class ReplicatedStore implements Store {
    private static final int MAX_PUTS = 16;

    /**
     * Of the expendable entries, those of the highest rank. The rest would hold up the entries of others that are
     * leaving.
     */
    private static final int MAX_EXPENDABLE_HANDED_OFF = 512;

    private final Loop loop;
    private final StoreRequests requests;
    private final StoreRoot root;
    private final ReplicaTable replicas;
    private final BlockTransfers transfers;
    private final Supplier<Leafset> leafset;
    private final StayingPeers stayers;

    /** What has been written here, and no root has answered for yet. */
    private final Set<Entry> unanswered = new LinkedHashSet<>();

    /** Only while this peer is leaving. */
    private @Nullable HandoffSender handoff;

    /** Blocks that are being put, for their replicas to fetch. */
    private final List<Replica> outgoing = new ArrayList<>();

    public ReplicatedStore(
            Loop loop,
            Neighbourhood near,
            Chain chain,
            Router router,
            Suspicions suspicions,
            Consumer<Contact> check,
            Application application) {
        this(
                loop,
                StoreTiming.STANDARD,
                new ChainRootLocator(loop, near, chain, router),
                () -> new Leafset(
                        loop.self(), near.successors(), near.predecessors(), Neighbourhood.REACH, chain.edgePeers()),
                suspicions::isSuspected,
                check,
                application);
    }

    /** On any ring, such as that of an experiment. */
    public ReplicatedStore(
            Loop loop,
            StoreTiming timing,
            RootLocator roots,
            Supplier<Leafset> leafset,
            Predicate<Contact> suspected,
            Consumer<Contact> check,
            Application application) {
        this.loop = loop;
        this.leafset = leafset;
        stayers = new StayingPeers(loop);
        StoreSender sender = new StoreSender(loop, this::receive);
        requests = new StoreRequests(loop, sender, roots);
        transfers = new BlockTransfers(loop, timing, sender::send);
        replicas = new ReplicaTable(loop, timing, sender, roots, transfers);
        Supplier<ReplicaPlacement> placements = () -> new ReplicaPlacement(loop, timing, leafset.get(), suspected);
        root = new StoreRoot(loop, timing, sender, roots, replicas, application, check, placements);
    }

    public void ringChanged() {
        root.ringChanged();
        replicas.ringChanged();
    }

    /** The peer is gone, so no block is waited for from there. */
    public void lost(PeerId peer) {
        transfers.dropSupplier(peer);
    }

    public void rollCall() {
        requests.rollCall();
        root.rollCall();
        replicas.rollCall();
    }

    /** Begins to hand everything off to a peer that stays. {@code progressed} runs when {@link #isHandedOff} may change. */
    public void leave(Runnable progressed) {
        HandoffSender sender = new HandoffSender(loop, leafset, stayers, progressed);
        handoff = sender;
        List<Item> all = Stream.of(itemsOf(unanswered), itemsOf(root.entries()), replicas.itemsToHandOff())
                .flatMap(List::stream)
                .toList();
        sender.add(all.stream().filter(item -> item.entry().rank() == 0).toList());
        sender.add(all.stream()
                .filter(item -> item.entry().rank() != 0)
                .distinct()
                .sorted(Comparator.comparingLong((Item item) -> item.entry().rank())
                        .reversed())
                .limit(MAX_EXPENDABLE_HANDED_OFF)
                .toList());
    }

    /** The peers that were lately named as staying while others left. */
    public List<Contact> stayers() {
        return stayers.recent();
    }

    public boolean isHandedOff() {
        return handoff != null && handoff.isDone();
    }

    public void receive(Contact from, StoreMessage message) {
        if (message instanceof Handoff given) {
            takeOver(from, given);
        } else if (handoff == null || !isForRootOrReplica(message)) {
            dispatch(from, message);
        }
    }

    /** A leaving peer ignores these. Whoever got its answer would count on a copy that is about to go. */
    private static boolean isForRootOrReplica(StoreMessage message) {
        return message instanceof Write
                || message instanceof Renew
                || message instanceof Read
                || message instanceof NewRoot
                || message instanceof Keep;
    }

    private void takeOver(Contact from, Handoff given) {
        stayers.remove(from);
        given.stayers().forEach(stayers::add);
        if (handoff != null) {
            handoff.receive(from, given);
        } else {
            given.items().forEach(replicas::takeOver);
            loop.send(from, new HandoffAck(given.number(), false, replicas.isTakingOver()));
        }
    }

    /** Blocks are left out: only the peer that has the content can hand one off. */
    private static List<Item> itemsOf(Collection<Entry> entries) {
        return entries.stream()
                .filter(entry -> !entry.isBlock())
                .map(entry -> new Item(entry, List.of()))
                .toList();
    }

    private void dispatch(Contact from, StoreMessage message) {
        if (message instanceof Write write) {
            root.write(from, write);
        } else if (message instanceof Renew renew) {
            root.renew(from, renew);
        } else if (message instanceof Read read) {
            root.read(from, read);
        } else if (message instanceof Kept kept) {
            root.kept(from, kept);
        } else if (message instanceof NewRoot claims) {
            claims.items().forEach(item -> root.claim(from, item));
        } else if (message instanceof Answer answer) {
            requests.receive(from, answer);
        } else if (message instanceof Declined declined) {
            requests.receive(from, declined);
        } else if (message instanceof Keep keep) {
            replicas.keep(from, keep);
        } else if (message instanceof Search search) {
            replicas.search(from, search.name());
        } else if (message instanceof Fetch fetch) {
            transfers.serve(from, fetch, blockAtHand(fetch.name()));
        } else if (message instanceof Piece piece) {
            transfers.receive(from, piece);
        } else if (message instanceof HandoffAck ack && handoff != null) {
            handoff.receive(from, ack);
        }
    }

    @Override
    public void put(Bytes content, Consumer<Boolean> stored) {
        Replica block = new Replica(Entry.forBlock(content), content);
        if (outgoing.size() >= MAX_PUTS) {
            loop.after(0, () -> stored.accept(false));
            return;
        }
        outgoing.add(block);
        offer(block.entry(), true, Timing.BLOCK_LIMIT, reading -> {
            outgoing.remove(block);
            stored.accept(block.entry().equals(reading.entry()));
        });
    }

    @Override
    public void get(Hash hash, Consumer<Optional<Bytes>> content) {
        Optional<Bytes> atHand = blockAtHand(hash);
        if (atHand.isPresent()) {
            loop.after(0, () -> content.accept(atHand));
            return;
        }
        requests.ask(hash, number -> new Read(number, hash), Timing.REQUEST_LIMIT, answer -> {
            Entry entry = answer.map(Answer::entry).orElse(null);
            if (entry != null && entry.isBlock() && entry.name().equals(hash)) {
                transfers.fetch(entry, answer.orElseThrow().holders(), content);
            } else {
                content.accept(Optional.empty());
            }
        });
    }

    @Override
    public void write(Entry entry, Consumer<Reading> answer) {
        offer(entry, true, Timing.REQUEST_LIMIT, answer);
    }

    @Override
    public void update(Entry entry, Consumer<Reading> answer) {
        offer(entry, false, Timing.REQUEST_LIMIT, answer);
    }

    @Override
    public void renew(Entry entry, Consumer<Reading> answer) {
        requests.ask(
                entry.name(),
                number -> new Renew(number, Stamp.of(entry)),
                number -> new Write(number, entry, false),
                Timing.REQUEST_LIMIT,
                found -> answer.accept(reading(found, entry)));
    }

    @Override
    public void read(Hash name, Consumer<Reading> answer) {
        requests.ask(
                name,
                number -> new Read(number, name),
                Timing.REQUEST_LIMIT,
                found -> answer.accept(reading(found, null)));
    }

    @Override
    public Optional<Entry> rooted(Hash name) {
        return root.entry(name);
    }

    @Override
    public Optional<Contact> lastRoot(Hash name) {
        return requests.lastRoot(name);
    }

    @Override
    public void expectRoot(Hash name, Contact expected) {
        requests.expectRoot(name, expected);
    }

    @Override
    public List<Replica> replicas() {
        return replicas.replicas();
    }

    @Override
    public long replicaRevision() {
        return replicas.revision();
    }

    @Override
    public void restore(List<Replica> saved) {
        saved.forEach(replicas::restore);
    }

    private void offer(Entry entry, boolean durable, long limit, Consumer<Reading> answer) {
        unanswered.add(entry);
        if (handoff != null) {
            handoff.add(itemsOf(List.of(entry)));
        }
        requests.ask(entry.name(), number -> new Write(number, entry, durable), limit, found -> {
            unanswered.remove(entry);
            answer.accept(reading(found, entry));
        });
    }

    /** @param offered what an answer without an entry stands for */
    private static Reading reading(Optional<Answer> found, @Nullable Entry offered) {
        return found.map(answer -> new Reading(true, answer.entry() == null ? offered : answer.entry()))
                .orElse(Reading.NO_ANSWER);
    }

    private Optional<Bytes> blockAtHand(Hash name) {
        return replicas.block(name)
                .or(() -> outgoing.stream()
                        .filter(block -> block.entry().name().equals(name))
                        .map(Replica::content)
                        .findFirst());
    }
}
