package org.aqualife.overlay.lab.hyper;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.lab.idlist.IdHolder;
import org.aqualife.overlay.lab.idlist.Lookup;
import org.aqualife.overlay.lab.idlist.Purpose;

/** Sections 4.1 and 4.2. A node keeps a map of its own ring and the two beside it. */
final class HyperProcess extends IdHolder {
    /** Crashes, and greetings that were lost, reach the map only this way. */
    private static final long MAP_REFRESH = 5 * PERIOD;

    record Hello() implements Message {}

    record Goodbye() implements Message {}

    private final Rings rings;
    private final Map<Long, Contact> map = new TreeMap<>();

    HyperProcess(Start start, Rings rings) {
        super(start);
        this.rings = rings;
    }

    int ring() {
        return rings.ringOf(id());
    }

    Set<Contact> mapped() {
        return new HashSet<>(map.values());
    }

    /** The beacon takes claims in turn, so of two newcomers the later one finds and greets the earlier. */
    @Override
    protected void join() {
        claim(
                self(),
                List.of(),
                holder -> {
                    takeKey(holder.key());
                    resolve(
                            rings.around(ring()),
                            Purpose.MEMBERSHIP,
                            holders -> admit(() -> enter(holders)),
                            this::joinLater);
                },
                this::joinLater);
    }

    private void enter(List<Contact> holders) {
        holders.forEach(this::chart);
        tellMap(new Hello());
        every(PERIOD, this::watchNeighbours);
        every(
                MAP_REFRESH,
                () -> resolve(
                        rings.around(ring()),
                        Purpose.UPKEEP,
                        fresh -> {
                            map.clear();
                            fresh.forEach(this::chart);
                        },
                        () -> {}));
    }

    private void chart(Contact node) {
        map.put(idOf(node), node);
    }

    private void tellMap(Message notice) {
        map.values().stream().filter(each -> !each.is(self())).forEach(each -> tell(each, Purpose.MEMBERSHIP, notice));
    }

    /** The fourth neighbour, the predecessor, watches this node. */
    private void watchNeighbours() {
        int position = rings.positionOf(id());
        for (int ring = ring() - 1; ring <= ring() + 1; ring++) {
            askInTurn(
                    clockwise(ring, ring == ring() ? position + 1 : position),
                    Purpose.UPKEEP,
                    to -> new Ping(),
                    (to, reply) -> {},
                    () -> {});
        }
    }

    private List<Contact> clockwise(int ring, int position) {
        return rings.clockwise(ring, position)
                .map(map::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The dense case: the key's own slot is taken. */
    @Override
    protected void aim(Lookup lookup) {
        long slot = rings.id(rings.ringOf(lookup.key()), rings.positionOf(lookup.key()));
        deliver(lookup, lookup.direct() ? List.of(slot) : List.of(), () -> route(lookup));
    }

    /**
     * Theorem 4.2.1: ring by ring, each time to the node that is responsible for the key's position. A node cannot see
     * past an empty ring, so it takes its own for the last.
     */
    @Override
    protected void route(Lookup lookup) {
        int position = rings.positionOf(lookup.key());
        int step = Integer.signum(rings.ringOf(lookup.key()) - ring());
        pass(
                lookup,
                step == 0 ? List.of() : clockwise(ring() + step, position),
                Lookup.Route::new,
                () -> pass(lookup, clockwise(ring(), position), Lookup.Deliver::new, () -> answer(lookup)));
    }

    @Override
    protected void sayGoodbye() {
        tellMap(new Goodbye());
    }

    @Override
    protected void hear(Contact from, Message notice) {
        if (notice instanceof Hello) {
            chart(from);
        } else {
            map.values().removeIf(from::is);
        }
    }
}
