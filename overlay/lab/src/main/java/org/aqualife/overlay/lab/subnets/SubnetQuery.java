package org.aqualife.overlay.lab.subnets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.lab.subnets.LockMessage.Discover;
import org.aqualife.overlay.lab.subnets.LockMessage.Present;
import org.aqualife.overlay.lab.walk.Side;
import org.aqualife.overlay.loop.Timing;

/** Asks by broadcast who is in the subnet. It waits as long as Aqualife's discovery does. */
final class SubnetQuery {
    private final LockPeer peer;
    private final Map<Integer, List<Contact>> replies = new HashMap<>();
    private int count;

    SubnetQuery(LockPeer peer) {
        this.peer = peer;
    }

    void take(Consumer<List<Contact>> then) {
        int number = ++count;
        List<Contact> present = new ArrayList<>();
        replies.put(number, present);
        peer.broadcast(new Discover(number));
        Runnable finish = () -> {
            replies.remove(number);
            then.accept(present);
        };
        peer.later(Timing.GATHER, () -> {
            if (present.isEmpty()) {
                peer.later(Timing.LOCAL_FIRST - Timing.GATHER, finish);
            } else {
                finish.run();
            }
        });
    }

    /** The peers of this peer's chain, itself included, in order towards one side. */
    void chain(Side side, Consumer<List<Contact>> then) {
        take(present -> then.accept(Stream.concat(present.stream(), Stream.of(peer.self()))
                .filter(peer.self()::sharesSubnetWith)
                .sorted(LockPeer.towards(side))
                .toList()));
    }

    void edge(Side side, Consumer<Contact> then) {
        chain(side, chain -> then.accept(chain.get(chain.size() - 1)));
    }

    void heard(Contact from, Present present) {
        Optional.ofNullable(replies.get(present.number())).ifPresent(list -> list.add(from));
    }
}
