package org.aqualife.aquarium;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.aqualife.aquarium.custody.Custody;
import org.aqualife.aquarium.custody.Custody.Gone;
import org.aqualife.aquarium.custody.CustodyHolder;
import org.aqualife.aquarium.encoding.TankMessage;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.handover.Inbox;
import org.aqualife.aquarium.handover.Outbox;
import org.aqualife.aquarium.water.Crossing;
import org.aqualife.aquarium.water.Side;
import org.aqualife.aquarium.water.Water;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;

/**
 * The fish that this tank is in charge of, and their ways in and out. {@link Water} and
 * {@link CustodyHolder} always hold the same fish.
 */
final class Tank implements Outbox.Listener, CustodyHolder.Listener {
    /** How long a fish that was just made or called stays where people are looking for it, in aquarium seconds. */
    private static final double STAY_SECONDS = 15;

    /** A fish whose maker has stopped calling it stops hurrying after this many tanks. */
    private static final int HURRY_TANKS = 8;

    /** The age in a fish's record is updated at each crossing, and otherwise after this many aquarium seconds. */
    private static final long AGE_ON_RECORD = 600;

    private static final long AGE_CHECK = 10_000;

    private final Overlay overlay;
    private final PictureStore pictures;
    private final HomeCalls homeCalls;
    private final AquariumListener listener;
    private final Consumer<Gone> ended;
    private final Water water;
    private final CustodyHolder custody;
    private final Outbox outbox;
    private final Inbox inbox;
    private final CrowdBalancer balancer;
    private final Map<Side, Contact> neighbours = new EnumMap<>(Side.class);

    /** Revivals that wait for the root. They count as present, since any number of fish may be found lost in one instant. */
    private final Set<FishId> reviving = new HashSet<>();

    private boolean closing;

    /** While closing: those that have refused a fish, and so are closing too, or full. */
    private final Set<PeerId> unwilling = new HashSet<>();

    Tank(Overlay overlay, AquariumListener listener, Consumer<Gone> ended, PictureStore pictures, HomeCalls homeCalls) {
        this.pictures = pictures;
        this.homeCalls = homeCalls;
        this.overlay = overlay;
        this.listener = listener;
        this.ended = ended;
        this.water = new Water(overlay.random());
        this.custody = new CustodyHolder(overlay, this);
        this.outbox = new Outbox(overlay, this);
        this.inbox = new Inbox(overlay, this::admit);
        this.balancer = new CrowdBalancer(overlay, water, neighbours);
        overlay.after(AGE_CHECK, this::recordAgesForEver);
    }

    CustodyHolder custody() {
        return custody;
    }

    /** Whoever takes a fish out of the water must also call {@link CustodyHolder#end} for it. */
    Water water() {
        return water;
    }

    /** How many more fish it would take. */
    int room() {
        return Aquarium.MAX_FISH - water.size() - outbox.size();
    }

    /** Brings the records up to date that are behind by at least that many seconds of their fish's life. */
    void recordAges(long seconds) {
        water.renew(seconds).forEach(custody::take);
    }

    /** For a fish that has just been saved for the first time. */
    void release(Fish newborn) {
        release(newborn, Water::add);
    }

    void release(Fish newborn, BiConsumer<Water, Fish> place) {
        custody.take(newborn);
        place.accept(water, newborn);
        if (newborn.isMade()) {
            water.detain(newborn.id(), STAY_SECONDS);
        }
        listener.fishIn(newborn.id(), Arrival.BORN);
    }

    /** Takes a fish that seems to be nowhere, if its root agrees; then runs {@code decided}. */
    void recover(Fish last, Arrival why, Runnable decided) {
        Fish fish = last.movedTo(overlay.self().name());
        custody.acquire(fish, why == Arrival.RESTORED, granted -> {
            if (granted) {
                water.add(fish);
                listener.fishIn(fish.id(), why);
            }
            decided.run();
        });
    }

    /** Revives up to twice the usual limit: a refused visitor stays in its tank, but a lost fish has none. */
    void revive(Fish last) {
        if (!closing && water.size() + reviving.size() < 2 * Aquarium.MAX_FISH && reviving.add(last.id())) {
            recover(last, Arrival.REVIVED, () -> reviving.remove(last.id()));
        }
    }

    void setNeighbour(Side side, @Nullable Contact neighbour) {
        if (neighbour == null || neighbour.id().equals(overlay.self().id())) {
            neighbours.remove(side);
        } else {
            neighbours.put(side, neighbour);
        }
    }

    void advance(double seconds) {
        for (Side side : Side.values()) {
            water.setOpen(side, isOpen(side));
        }
        water.advance(seconds).forEach(this::handOver);
    }

    /** Takes no more fish, and sends those in the water to whichever neighbour will have them. */
    void evacuate() {
        closing = true;
        if (isOpen(Side.LEFT) || isOpen(Side.RIGHT)) {
            for (Crossing crossing : water.drain()) {
                Side side = isOpen(crossing.side())
                        ? crossing.side()
                        : crossing.side().opposite();
                handOver(new Crossing(crossing.fish(), side, crossing.pose()));
            }
        }
    }

    boolean isClosing() {
        return closing;
    }

    boolean isEvacuated() {
        return water.size() == 0 && outbox.size() == 0 && inbox.isSettled();
    }

    void receive(Contact from, TankMessage message) {
        if (message instanceof TankMessage.Offer offer) {
            if (offer.root() != null) {
                overlay.store()
                        .expectRoot(Custody.nameOf(offer.crossing().fish().id()), offer.root());
            }
            inbox.receive(from, offer);
        } else if (message instanceof TankMessage.Reply reply) {
            outbox.receive(from, reply);
        } else if (message instanceof TankMessage.Receipt receipt) {
            inbox.receive(from, receipt);
        } else if (message instanceof TankMessage.CallHome call) {
            if (!from.id().equals(overlay.self().id())) {
                water.hurry(call.fish(), call.side(), HURRY_TANKS);
            } else if (water.contains(call.fish())) {
                holdIfCalled(call.fish());
            }
        } else if (message instanceof TankMessage.FishCount count) {
            balancer.receive(from, count);
        } else if (message instanceof TankMessage.CustodyUpdate update) {
            Custody.from(update.record()).ifPresent(custody::learn);
        } else if (message instanceof TankMessage.CustodyQuery query) {
            Custody.from(query.record()).ifPresent(record -> custody.answer(from, record, query.binding()));
        }
    }

    void lost(PeerId tank) {
        outbox.lost(tank);
    }

    @Override
    public void refused(Contact by, Crossing crossing) {
        if (closing) {
            unwilling.add(by.id());
        }
        Fish fish = crossing.fish().turnedBack();
        if (!custody.has(fish.id()) && !custody.isOutdated(fish)) {
            custody.take(fish);
            water.turnBack(fish, crossing.side(), crossing.pose());
            listener.fishIn(fish.id(), Arrival.ARRIVED);
        }
    }

    @Override
    public void unanswered(Crossing crossing) {
        custody.report(crossing.fish().id());
    }

    @Override
    public void superseded(FishId fish, Custody by) {
        if (by instanceof Gone gone) {
            water.find(fish).ifPresent(last -> pictures.delete(last, gone));
        }
        water.remove(fish);
        listener.fishOut(
                fish,
                by instanceof Gone gone ? (gone.removed() ? Departure.REMOVED : Departure.DIED) : Departure.DUPLICATE);
    }

    @Override
    public void missing(Fish fish) {
        revive(fish);
    }

    @Override
    public void ended(Gone record) {
        ended.accept(record);
    }

    private void recordAgesForEver() {
        overlay.after(AGE_CHECK, this::recordAgesForEver);
        recordAges(AGE_ON_RECORD);
    }

    /** Keeps a fish here for a while if this tank has called it. */
    private void holdIfCalled(FishId fish) {
        if (homeCalls.answered(fish)) {
            water.detain(fish, STAY_SECONDS);
        }
    }

    private boolean isOpen(Side side) {
        Contact neighbour = neighbours.get(side);
        return neighbour != null && !outbox.isStalled(neighbour) && !unwilling.contains(neighbour.id());
    }

    private void handOver(Crossing crossing) {
        Contact neighbour = Objects.requireNonNull(neighbours.get(crossing.side()));
        Fish fish = crossing.fish().movedTo(neighbour.name());
        custody.passed(fish, neighbour);
        listener.fishOut(fish.id(), Departure.LEFT);
        Contact root = overlay.store().lastRoot(Custody.nameOf(fish.id())).orElse(null);
        outbox.offer(neighbour, crossing.of(fish), root);
    }

    private boolean admit(Contact from, Crossing crossing) {
        Fish fish = crossing.fish();
        if (custody.isOutdated(fish)) {
            // Accepted and dropped: if refused, it would swim on in the sender's tank as a duplicate.
            return true;
        }
        if (closing || room() <= 0) {
            return false;
        }
        boolean newcomer = !custody.has(fish.id());
        custody.takeOver(fish, from);
        water.enter(crossing);
        holdIfCalled(fish.id());
        if (newcomer) {
            listener.fishIn(fish.id(), Arrival.ARRIVED);
        }
        return true;
    }
}
