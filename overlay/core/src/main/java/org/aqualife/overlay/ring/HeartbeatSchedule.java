package org.aqualife.overlay.ring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Timer;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;

/**
 * Says when each neighbour is due a heartbeat. Of two neighbours the one with the lower id sends first, and the other
 * answers at once. TCP's acknowledgement then rides on the answer, which saves one packet in four.
 */
final class HeartbeatSchedule {
    private final Loop loop;
    private final Consumer<Contact> beat;

    /** For the neighbours that send first: when to send a heartbeat even if theirs has not come. */
    private final Map<PeerId, Timer> answers = new LinkedHashMap<>();

    private List<Contact> neighbours = List.of();

    HeartbeatSchedule(Loop loop, Consumer<Contact> beat) {
        this.loop = loop;
        this.beat = beat;
    }

    /** Call it once in every {@link Timing#HEARTBEAT}. */
    void tick() {
        neighbours.stream().filter(peer -> !keepsTime(peer)).forEach(beat);
    }

    void setNeighbours(List<Contact> present) {
        neighbours = present;
        for (Contact peer : present) {
            if (keepsTime(peer) && !answers.containsKey(peer.id())) {
                answerAfter(Timing.HEARTBEAT, peer.id());
            }
        }
    }

    /** The answer waits until the heartbeat has been dealt with, so that it states what came of it. */
    void heard(Contact from) {
        if (answers.containsKey(from.id())) {
            answerAfter(0, from.id());
        }
    }

    private boolean keepsTime(Contact peer) {
        return peer.id().compareTo(loop.self().id()) < 0;
    }

    private void answerAfter(long millis, PeerId peer) {
        Timer replaced = answers.put(peer, loop.punctuallyAfter(millis, () -> answer(peer)));
        if (replaced != null) {
            replaced.cancel();
        }
    }

    private void answer(PeerId id) {
        answers.remove(id);
        for (Contact peer : neighbours) {
            if (peer.id().equals(id)) {
                beat.accept(peer);
                answerAfter(Timing.HEARTBEAT + Timing.HEARTBEAT_SLACK, id);
            }
        }
    }
}
