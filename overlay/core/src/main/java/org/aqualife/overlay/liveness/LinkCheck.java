package org.aqualife.overlay.liveness;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.loop.Alarm;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timing;

/**
 * Checks the quiet links after a roll call, so that those across a partition are closed. TCP doubles its wait after each
 * loss: a link that stayed open would carry nothing after the merge, for up to as long as the partition had lasted.
 */
public final class LinkCheck {
    private final Loop loop;
    private final Consumer<Contact> check;
    private final Alarm alarm;
    private final Map<PeerId, Contact> unheard = new LinkedHashMap<>();

    public LinkCheck(Loop loop, Consumer<Contact> check) {
        this.loop = loop;
        this.check = check;
        this.alarm = new Alarm(loop, this::checkUnheard);
    }

    public void rollCall() {
        loop.directLinks().forEach(peer -> unheard.put(peer.id(), peer));
        // The answers to the roll call show most links to be sound.
        alarm.ringWithin(Timing.ROLL_CALL_LIMIT);
    }

    public void heard(Contact from) {
        unheard.remove(from.id());
    }

    private void checkUnheard() {
        List<Contact> quiet = List.copyOf(unheard.values());
        unheard.clear();
        quiet.forEach(check);
    }
}
