package org.aqualife.overlay.ring;

import java.util.List;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Backoff;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.jspecify.annotations.Nullable;

/**
 * Names a ring after its first peer, the one where the keys wrap round. The name flows clockwise from there.
 *
 * <p>Peers that meet compare names to learn whether they are in one ring. And a first peer that gets another's name
 * back knows that the ring winds round the keys twice, which no pair of neighbours can see.
 */
final class RingName implements PeerListFeed {
    private final Loop loop;
    private final Neighbourhood near;
    private final Consumer<Contact> merge;
    private final Alarm windingCheck;
    private final Backoff backoff = new Backoff(Timing.RETRIES);
    private @Nullable Contact source;
    private Contact heard;

    RingName(Loop loop, Neighbourhood near, Consumer<Contact> merge) {
        this.loop = loop;
        this.near = near;
        this.merge = merge;
        this.heard = loop.self();
        this.windingCheck = new Alarm(loop, this::checkWinding);
    }

    Contact first() {
        return isFirst() ? loop.self() : heard;
    }

    @Override
    public FeedTopic topic() {
        return FeedTopic.FIRST;
    }

    @Override
    public void received(Contact from, List<Contact> peers) {
        if (!peers.isEmpty()) {
            source = from;
            heard = peers.get(0);
            backoff.reset();
            if (windsTwice()) {
                // Usually this peer's own name is merely still on its way round.
                windingCheck.set(backoff.next());
            }
        }
    }

    @Override
    public @Nullable List<Contact> current() {
        return isFirst() ? List.of(loop.self()) : isInformed() ? List.of(heard) : null;
    }

    private void checkWinding() {
        if (windsTwice()) {
            merge.accept(heard);
            windingCheck.set(backoff.next());
        }
    }

    private boolean windsTwice() {
        return isFirst() && isInformed() && !loop.isSelf(heard);
    }

    private boolean isInformed() {
        return source != null && source.is(near.predecessor());
    }

    private boolean isFirst() {
        Contact predecessor = near.predecessor();
        return near.isAlone() || (predecessor != null && predecessor.compareTo(loop.self()) > 0);
    }
}
