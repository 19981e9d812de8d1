package org.aqualife.overlay.ring;

import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.BoundedMap;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;

/**
 * Tells the whole ring that a neighbour has gone or come back. A call is a random number that heartbeats carry for a while
 * after their sender first hears it. A counter would not do: a peer that lags behind would raise it to a value that
 * others have already seen.
 */
final class RollCall {
    /** A later call serves for an earlier one, so a burst need not be passed on whole. */
    private static final int MAX_CARRIED = 4;

    private static final int MAX_REMEMBERED = 1_024;
    private static final int MAX_MISSED = 256;

    private final Loop loop;
    private final Alarm silence;

    /** When each was first heard, oldest first. */
    private final Map<Integer, Long> heard = new LinkedHashMap<>();

    /** The neighbours whose loss made this peer start a roll call, oldest first. */
    private final Set<PeerId> missed = Collections.newSetFromMap(BoundedMap.fifo(MAX_MISSED));

    private List<Integer> carried = List.of();
    private long count;

    RollCall(Loop loop) {
        this.loop = loop;
        this.silence = new Alarm(loop, () -> carried = List.of());
    }

    /** How many calls this peer has made or heard. */
    long count() {
        return count;
    }

    List<Integer> carried() {
        return carried;
    }

    void neighbourGone(Contact peer) {
        missed.add(peer.id());
        call();
    }

    /**
     * Others that were suspected do not count. An overloaded peer is suspected by many that merely checked it, and each of
     * their calls would bring it more work.
     */
    void heardAgain(Contact peer) {
        if (missed.remove(peer.id())) {
            call();
        }
    }

    private void call() {
        hear(List.of(loop.random().nextInt()));
    }

    /** Takes the calls of a heartbeat, and says whether any of them is new. */
    boolean hear(List<Integer> calls) {
        long before = count;
        for (int index = 0; index < Math.min(calls.size(), MAX_CARRIED); index++) {
            Integer call = calls.get(index);
            if (!carried.contains(call) && !heard.containsKey(call) && makeRoom()) {
                heard.put(call, loop.now());
                count++;
                carried = Stream.concat(Stream.of(call), carried.stream())
                        .limit(MAX_CARRIED)
                        .toList();
                silence.set(Timing.ROLL_CALL_CARRIED);
            }
        }
        return count > before;
    }

    /**
     * A call that is forgotten while it still travels would count as new again, and goes round for ever. So a peer
     * whose memory is full of recent calls hears no more, and leaves the rest to the leases.
     */
    private boolean makeRoom() {
        Iterator<Long> times = heard.values().iterator();
        if (heard.size() == MAX_REMEMBERED && loop.now() - times.next() > Timing.SUSPICION_MEMORY) {
            times.remove();
        }
        return heard.size() < MAX_REMEMBERED;
    }
}
