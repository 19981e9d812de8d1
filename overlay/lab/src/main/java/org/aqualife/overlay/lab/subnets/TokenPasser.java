package org.aqualife.overlay.lab.subnets;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.Consumer;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.Overlay;
import org.jspecify.annotations.Nullable;

/** Stands in for a tank: it keeps each token for a while, and then hands it to a neighbour, who acknowledges it. */
final class TokenPasser implements Application {
    private static final long SHORTEST_STAY = 1_000;
    private static final long LONGEST_STAY = 3_000;
    private static final byte TOKEN = 0;
    private static final byte ACK = 1;

    /** From the sending of a token to its acknowledgement. */
    record HandOver(Contact from, Contact to, long millis) {}

    private final Consumer<HandOver> listener;
    private @Nullable Overlay overlay;
    private int tokens;
    private boolean resting;

    TokenPasser(Consumer<HandOver> listener) {
        this.listener = listener;
    }

    @Override
    public void start(Overlay started) {
        overlay = started;
    }

    private Overlay overlay() {
        return Objects.requireNonNull(overlay, "the peer has not started");
    }

    void take() {
        tokens++;
        overlay().after(overlay().random().nextLong(SHORTEST_STAY, LONGEST_STAY), this::handOver);
    }

    /** From now on it keeps its tokens. */
    void rest() {
        resting = true;
    }

    /** A token counts here until it is acknowledged. */
    int tokens() {
        return tokens;
    }

    private void handOver() {
        Neighbours neighbours = overlay().neighbours();
        Contact next = overlay().random().nextBoolean() ? neighbours.left() : neighbours.right();
        if (next != null && !resting) {
            send(next, TOKEN, overlay().now());
        }
    }

    @Override
    public void received(Contact from, Bytes payload) {
        ByteBuffer content = payload.toBuffer();
        byte kind = content.get();
        long sentAt = content.getLong();
        if (kind == TOKEN) {
            take();
            send(from, ACK, sentAt);
        } else {
            tokens--;
            listener.accept(new HandOver(overlay().self(), from, overlay().now() - sentAt));
        }
    }

    private void send(Contact to, byte kind, long sentAt) {
        overlay()
                .send(
                        to,
                        Bytes.of(ByteBuffer.allocate(1 + Long.BYTES)
                                .put(kind)
                                .putLong(sentAt)
                                .array()));
    }
}
