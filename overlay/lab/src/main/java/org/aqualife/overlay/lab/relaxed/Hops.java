package org.aqualife.overlay.lab.relaxed;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.rival.RingDesign.Found;
import org.aqualife.overlay.routing.RoutingMessage;
import org.aqualife.overlay.routing.RoutingMessage.Lookup;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;

/** Reads the hops of chosen lookups off the network, since the product's answer does not give them. */
final class Hops implements Consumer<Sent> {
    private record Question(PeerId asker, Key key) {}

    /** An answer names no key: only the asker's number for the question, and the peer that it reached. */
    private record Visit(long id, String peer) {}

    private final Map<Question, Integer> latest = new HashMap<>();
    private final Set<Visit> visits = new HashSet<>();

    /** What to give the router, so that the answer comes with the hops of the latest try. */
    Consumer<Optional<Contact>> counting(Contact asker, Key key, Consumer<Found> answer) {
        Question question = new Question(asker.id(), key);
        latest.put(question, 0);
        return owner -> owner.ifPresent(found -> answer.accept(new Found(found, latest.getOrDefault(question, 0))));
    }

    /** Whether a message belongs to a chosen lookup. Another's answer passes if it has the same number and owner. */
    boolean carries(Message message) {
        return message instanceof Lookup lookup
                ? latest.containsKey(questionOf(lookup))
                : message instanceof RoutingMessage.Found found
                        && visits.contains(new Visit(found.id(), found.owner().name()));
    }

    @Override
    public void accept(Sent sent) {
        Machine to = sent.to();
        if (sent.message() instanceof Lookup lookup
                && latest.replace(questionOf(lookup), lookup.hops()) != null
                && lookup.last()
                && to != null) {
            visits.add(new Visit(lookup.id(), to.name()));
        }
    }

    private static Question questionOf(Lookup lookup) {
        return new Question(lookup.trail().get(0).id(), lookup.key());
    }
}
