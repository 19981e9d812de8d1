package org.aqualife.overlay.liveness;

import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.BoundedMap;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;
import org.jspecify.annotations.Nullable;

/** The papers' {@code crashed} set. A suspicion is of a peer at one key: under another key it starts afresh. */
public final class Suspicions {
    private static final int MAX_SUSPECTS = 256;

    private record Suspect(PeerId id, Key key) {
        Suspect(Contact peer) {
            this(peer.id(), peer.key());
        }
    }

    private record Judgement(Verdict verdict, long expires) {}

    private final Loop loop;

    private final BoundedMap<Suspect, Judgement> judgements = BoundedMap.fifo(MAX_SUSPECTS);

    public Suspicions(Loop loop) {
        this.loop = loop;
    }

    /** Whether there is no point in sending to the peer. */
    public boolean isSuspected(Contact peer) {
        return verdictOn(peer) != null;
    }

    /** Whether the peer's place in the ring is free. */
    public boolean isGone(Contact peer) {
        Verdict verdict = verdictOn(peer);
        return verdict != null && verdict.isGone();
    }

    void add(Contact peer, Verdict verdict) {
        judgements.putNewest(new Suspect(peer), new Judgement(verdict, loop.now() + Timing.SUSPICION_MEMORY));
    }

    boolean remove(Contact peer) {
        return !judgements.isEmpty() && judgements.remove(new Suspect(peer)) != null;
    }

    private @Nullable Verdict verdictOn(Contact peer) {
        Judgement judgement = judgements.isEmpty() ? null : judgements.get(new Suspect(peer));
        return judgement == null || judgement.expires() < loop.now() ? null : judgement.verdict();
    }
}
