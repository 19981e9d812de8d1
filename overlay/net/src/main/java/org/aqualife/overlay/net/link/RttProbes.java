package org.aqualife.overlay.net.link;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.aqualife.overlay.Bytes;

/** Measures the links' round-trip times on demand. Whoever asks while pings are under way shares their result. */
final class RttProbes {
    private final List<Consumer<List<LinkView>>> askers = new ArrayList<>();
    private final Map<Link, Long> sentAtNanos = new HashMap<>();
    private final Map<Link, Long> micros = new HashMap<>();
    private List<Link> links = List.of();
    private long round;
    private long deadline;

    void start(long now, Collection<Link> open, Consumer<List<LinkView>> asker) {
        askers.add(asker);
        if (askers.size() > 1) {
            return;
        }
        round++;
        deadline = now + LinkLimits.PING_TIME;
        links = List.copyOf(open);
        for (Link link : links) {
            sentAtNanos.put(link, System.nanoTime());
            link.writeIfRoom(new Frame(Frame.PING, token()));
        }
    }

    /** Tells this round's pongs from late ones. */
    private Bytes token() {
        return Bytes.of(ByteBuffer.allocate(Long.BYTES).putLong(round).array());
    }

    void pong(Link link, Bytes body) {
        Long sentAt = body.equals(token()) ? sentAtNanos.remove(link) : null;
        if (sentAt != null) {
            micros.put(link, TimeUnit.NANOSECONDS.toMicros(System.nanoTime() - sentAt));
        }
    }

    /** Reports once all have answered or the time is up, and returns when to come back. */
    long advance(long now) {
        if (askers.isEmpty()) {
            return Long.MAX_VALUE;
        }
        if (now < deadline && !sentAtNanos.isEmpty()) {
            return deadline;
        }
        List<LinkView> views = links.stream().map(this::view).toList();
        List<Consumer<List<LinkView>>> waiting = List.copyOf(askers);
        askers.clear();
        sentAtNanos.clear();
        micros.clear();
        links = List.of();
        waiting.forEach(asker -> asker.accept(views));
        return Long.MAX_VALUE;
    }

    private LinkView view(Link link) {
        Long time = micros.get(link);
        return new LinkView(
                link.peer,
                link.contact(),
                link.pipe.remote().getHostAddress(),
                link.relay(),
                time == null ? OptionalLong.empty() : OptionalLong.of(time));
    }
}
