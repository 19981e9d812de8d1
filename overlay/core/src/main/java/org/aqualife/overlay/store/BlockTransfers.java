package org.aqualife.overlay.store;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.store.StoreMessage.Fetch;
import org.aqualife.overlay.store.StoreMessage.Piece;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Fetches blocks piece by piece, and checks each against its hash. */
public final class BlockTransfers {
    /** At 1 Mbit/s a piece holds a heartbeat up for 65 ms. */
    static final int PIECE = 8 * 1024;

    public static final int MAX_ACTIVE = 2;

    private static final int MAX_WANTED = 512;
    private static final int MAX_WANTED_BYTES = 2 * HeapSize.MIB;
    private static final int MAX_SUPPLIERS = 8;
    private static final int MAX_WAITERS = 64;
    private static final int TRIES_PER_PIECE = 3;

    private final class Transfer {
        private final Entry entry;
        private final Deque<Contact> suppliers;
        private final int heapSize;
        private final List<Consumer<Optional<Bytes>>> waiting = new ArrayList<>();
        private final Alarm timeout = new Alarm(loop, this::timedOut);
        private @Nullable ByteBuffer received;
        private int tries;

        Transfer(Entry entry, List<Contact> suppliers) {
            this.entry = entry;
            List<Contact> first = suppliers.stream().limit(MAX_SUPPLIERS).toList();
            this.suppliers = new ArrayDeque<>(first);
            this.heapSize = HeapSize.of(entry) + HeapSize.of(first);
        }

        /** Starts from the first byte, so that a wrong hash is the fault of one supplier. */
        void begin() {
            tries = 0;
            received = ByteBuffer.allocate(entry.blockSize());
            if (suppliers.isEmpty()) {
                finish(Optional.empty());
            } else {
                ask(0);
            }
        }

        void receive(Contact from, Piece piece) {
            if (received == null
                    || !from.id().equals(suppliers.element().id())
                    || piece.offset() != received.position()) {
                return;
            }
            if (piece.content().size() == 0 || piece.content().size() > received.remaining()) {
                tryNextSupplier();
            } else if (received.put(piece.content().toBuffer()).hasRemaining()) {
                tries = 0;
                ask(received.position());
            } else {
                Bytes whole = Bytes.of(received.array());
                if (Hash.of(whole).equals(entry.name())) {
                    finish(Optional.of(whole));
                } else {
                    Logger.warn("{} sent a block that does not match its hash", from);
                    tryNextSupplier();
                }
            }
        }

        private void ask(int offset) {
            sender.accept(suppliers.element(), new Fetch(entry.name(), offset));
            timeout.set(timing.piece());
        }

        private void timedOut() {
            if (received != null && ++tries < TRIES_PER_PIECE) {
                ask(received.position());
            } else {
                tryNextSupplier();
            }
        }

        private void tryNextSupplier() {
            suppliers.remove();
            begin();
        }

        private void finish(Optional<Bytes> content) {
            timeout.cancel();
            wanted.remove(entry.name());
            loop.after(0, () -> {
                waiting.forEach(waiter -> waiter.accept(content));
                beginNext();
            });
        }
    }

    private final Loop loop;
    private final StoreTiming timing;
    private final BiConsumer<Contact, StoreMessage> sender;

    /** In the order asked for; the first few are under way. */
    private final Map<Hash, Transfer> wanted = new LinkedHashMap<>();

    public BlockTransfers(Loop loop, StoreTiming timing, BiConsumer<Contact, StoreMessage> sender) {
        this.loop = loop;
        this.timing = timing;
        this.sender = sender;
    }

    public void fetch(Entry entry, List<Contact> suppliers, Consumer<Optional<Bytes>> content) {
        Transfer transfer = wanted.get(entry.name());
        if (transfer == null ? isFull() : transfer.waiting.size() >= MAX_WAITERS) {
            loop.after(0, () -> content.accept(Optional.empty()));
            return;
        }
        wanted.computeIfAbsent(entry.name(), unused -> new Transfer(entry, suppliers))
                .waiting
                .add(content);
        beginNext();
    }

    /** For a block that is being fetched already. */
    void addSuppliers(Hash name, List<Contact> more) {
        Transfer transfer = wanted.get(name);
        if (transfer != null) {
            more.stream()
                    .filter(peer -> !transfer.suppliers.contains(peer))
                    .limit(MAX_SUPPLIERS - transfer.suppliers.size())
                    .toList()
                    .forEach(transfer.suppliers::add);
        }
    }

    void dropSupplier(PeerId peer) {
        for (Transfer transfer : List.copyOf(wanted.values())) {
            Contact present = transfer.suppliers.peek();
            transfer.suppliers.removeIf(supplier -> supplier.id().equals(peer));
            if (transfer.received != null && present != null && present.id().equals(peer)) {
                transfer.begin();
            }
        }
    }

    public void receive(Contact from, Piece piece) {
        Transfer transfer = wanted.get(piece.name());
        if (transfer != null) {
            transfer.receive(from, piece);
        }
    }

    public void serve(Contact to, Fetch fetch, Optional<Bytes> block) {
        ByteBuffer content = block.orElse(Bytes.EMPTY).toBuffer();
        int start = Math.max(0, Math.min(fetch.offset(), content.limit()));
        byte[] piece = new byte[Math.min(PIECE, content.limit() - start)];
        content.get(start, piece);
        sender.accept(to, new Piece(fetch.name(), fetch.offset(), Bytes.of(piece)));
    }

    private boolean isFull() {
        return wanted.size() >= MAX_WANTED
                || wanted.values().stream()
                                .mapToInt(transfer -> transfer.heapSize)
                                .sum()
                        >= MAX_WANTED_BYTES;
    }

    private void beginNext() {
        wanted.values().stream()
                .limit(MAX_ACTIVE)
                .filter(transfer -> transfer.received == null)
                .toList()
                .forEach(Transfer::begin);
    }
}
