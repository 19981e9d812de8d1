package org.aqualife.overlay.lab.voted;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.lab.rival.Rival;
import org.aqualife.overlay.lab.voted.VotedMessage.Post;
import org.aqualife.overlay.lab.voted.VotedMessage.Query;
import org.aqualife.overlay.lab.voted.VotedMessage.Resolved;
import org.aqualife.overlay.lab.voted.VotedMessage.Withdraw;
import org.aqualife.overlay.peer.PeerSettings;

/** One replica of the directory of section 2.2. It knows which process has which id, but not who is whose neighbour. */
final class Beacon extends Rival {
    private final Ids ids;
    private final Map<Long, Contact> processes = new HashMap<>();
    private long last;

    Beacon(PeerSettings settings, Network network, RandomGenerator random, Ids ids) {
        super(settings, network, random);
        this.ids = ids;
        this.last = ids.origin();
    }

    @Override
    protected void begin() {}

    void post(Contact process) {
        processes.put(Ids.of(process), process);
        noteInUse(Ids.of(process));
    }

    private void noteInUse(long id) {
        if (ids.rank(id) > ids.rank(last)) {
            last = id;
        }
    }

    @Override
    protected void receive(Contact from, Message message) {
        if (message instanceof Post post) {
            post(post.process());
        } else if (message instanceof Withdraw withdraw) {
            processes.remove(Ids.of(withdraw.process()));
        } else if (message instanceof Query query) {
            noteInUse(Ids.of(from));
            List<Contact> found = query.ids().stream()
                    .map(processes::get)
                    .filter(Objects::nonNull)
                    .toList();
            send(from, new Resolved(query.number(), found, last));
        }
    }
}
