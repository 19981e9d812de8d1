package org.aqualife.overlay.liveness;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.BoundedMap;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;

/**
 * After a roll call, checks each link that is written to and stays silent, so that those across a partition are closed.
 * TCP doubles its wait after each loss: such a link would carry nothing after the merge, for up to as long as the
 * partition had lasted.
 */
public final class LinkCheck {
    /** As many as a peer can have links. */
    private static final int MAX_UNANSWERED = 128;

    private final Loop loop;
    private final Consumer<Contact> check;
    private final Alarm alarm;

    /** The links over which nothing has come since the last roll call. */
    private final Map<PeerId, Contact> unheard = new LinkedHashMap<>();

    /** When each peer was last sent something, if it has not been heard since. */
    private final BoundedMap<PeerId, Long> unanswered = BoundedMap.fifo(MAX_UNANSWERED);

    public LinkCheck(Loop loop, Consumer<Contact> check) {
        this.loop = loop;
        this.check = check;
        this.alarm = new Alarm(loop, this::checkSilentLinks);
    }

    public void rollCall() {
        unheard.clear();
        loop.directLinks().forEach(peer -> unheard.put(peer.id(), peer));
        // A partition begins up to this long before its roll call.
        unanswered.values().removeIf(sentAt -> loop.now() - sentAt > Timing.MAX_SILENCE);
        alarm.ringWithin(Timing.ROLL_CALL_LIMIT);
    }

    public void sent(Contact to) {
        unanswered.putNewest(to.id(), loop.now());
        if (unheard.containsKey(to.id())) {
            alarm.ringWithin(Timing.ROLL_CALL_LIMIT);
        }
    }

    public void heard(Contact from) {
        unheard.remove(from.id());
        unanswered.remove(from.id());
    }

    private void checkSilentLinks() {
        List<Contact> silent = unheard.values().stream()
                .filter(peer -> unanswered.containsKey(peer.id()))
                .toList();
        silent.forEach(peer -> unheard.remove(peer.id()));
        silent.forEach(check);
    }
}
