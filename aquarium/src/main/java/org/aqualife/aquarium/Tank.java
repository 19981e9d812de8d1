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
import org.aqualife.aquarium.custody.Keeper;
import org.aqualife.aquarium.encoding.Note;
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

/** The fish that this tank is in charge of, and their ways in and out. The water and the keeper always agree on them. */
final class Tank implements Outbox.Listener, Keeper.Listener {
    /** How long a fish that was just made or called stays where people are looking for it, in aquarium seconds. */
    private static final double GREETING = 15;

    /** A fish whose maker has stopped calling calms down after this many tanks. */
    private static final int HURRY_TANKS = 8;

    /** A fish's record learns its age at each crossing, and otherwise after this many aquarium seconds. */
    private static final long AGE_ON_RECORD = 600;

    private static final long AGE_CHECK = 10_000;

    private final Overlay overlay;
    private final Pictures pictures;
    private final Summons summons;
    private final AquariumListener listener;
    private final Consumer<Gone> ended;
    private final Water water;
    private final Keeper keeper;
    private final Outbox outbox;
    private final Inbox inbox;
    private final Crowding crowding;
    private final Map<Side, Contact> neighbours = new EnumMap<>(Side.class);

    /** These take up room already, since any number of fish may be found lost in one instant. */
    private final Set<FishId> reviving = new HashSet<>();

    private boolean closing;

    /** While closing: those that have refused a fish, and so are closing too, or full. */
    private final Set<PeerId> unwilling = new HashSet<>();

    Tank(Overlay overlay, AquariumListener listener, Consumer<Gone> ended, Pictures pictures, Summons summons) {
        this.pictures = pictures;
        this.summons = summons;
        this.overlay = overlay;
        this.listener = listener;
        this.ended = ended;
        this.water = new Water(overlay.random());
        this.keeper = new Keeper(overlay, this);
        this.outbox = new Outbox(overlay, this);
        this.inbox = new Inbox(overlay, this::admit);
        this.crowding = new Crowding(overlay, water, neighbours);
        overlay.after(AGE_CHECK, this::recordAgesForEver);
    }

    Keeper keeper() {
        return keeper;
    }

    /** To look at and to stir. Whoever takes a fish out of it ends that fish with the keeper. */
    Water water() {
        return water;
    }

    /** How many more fish it would take. */
    int room() {
        return Aquarium.MAX_FISH - water.size() - outbox.size();
    }

    /** Brings the records up to date that are behind by at least that many seconds of their fish's life. */
    void recordAges(long seconds) {
        water.renew(seconds).forEach(keeper::take);
    }

    /** For a fish that has just been saved for the first time. */
    void release(Fish newborn) {
        release(newborn, Water::add);
    }

    void release(Fish newborn, BiConsumer<Water, Fish> place) {
        keeper.take(newborn);
        place.accept(water, newborn);
        if (newborn.isMade()) {
            water.detain(newborn.id(), GREETING);
        }
        listener.fishIn(newborn.id(), Arrival.BORN);
    }

    /** Takes a fish that seems to be nowhere, if its root agrees; then runs {@code decided}. */
    void recover(Fish last, Arrival why, Runnable decided) {
        Fish fish = last.movedTo(overlay.self().name());
        keeper.acquire(fish, why == Arrival.RESTORED, granted -> {
            if (granted) {
                water.add(fish);
                listener.fishIn(fish.id(), why);
            }
            decided.run();
        });
    }

    /** A lost fish needs a tank more than a visitor does, so there is room for as many again. */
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

    void receive(Contact from, Note note) {
        if (note instanceof Note.Offer offer) {
            if (offer.root() != null) {
                overlay.store()
                        .expectRoot(Custody.nameOf(offer.crossing().fish().id()), offer.root());
            }
            inbox.receive(from, offer);
        } else if (note instanceof Note.Reply reply) {
            outbox.receive(from, reply);
        } else if (note instanceof Note.Receipt receipt) {
            inbox.receive(from, receipt);
        } else if (note instanceof Note.Call call) {
            if (!from.id().equals(overlay.self().id())) {
                water.hurry(call.fish(), call.side(), HURRY_TANKS);
            } else if (water.contains(call.fish())) {
                greet(call.fish());
            }
        } else if (note instanceof Note.Crowd crowd) {
            crowding.receive(from, crowd);
        } else if (note instanceof Note.News news) {
            Custody.from(news.record()).ifPresent(keeper::learn);
        } else if (note instanceof Note.Ask ask) {
            Custody.from(ask.record()).ifPresent(record -> keeper.answer(from, record, ask.binding()));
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
        if (!keeper.has(fish.id()) && !keeper.isOutdated(fish)) {
            keeper.take(fish);
            water.turnBack(fish, crossing.side(), crossing.pose());
            listener.fishIn(fish.id(), Arrival.ARRIVED);
        }
    }

    @Override
    public void unanswered(Crossing crossing) {
        keeper.report(crossing.fish().id());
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
    public void ended(Gone record) {
        ended.accept(record);
    }

    private void recordAgesForEver() {
        overlay.after(AGE_CHECK, this::recordAgesForEver);
        recordAges(AGE_ON_RECORD);
    }

    /** Keeps a fish here for a while if this tank has called it. */
    private void greet(FishId fish) {
        if (summons.answered(fish)) {
            water.detain(fish, GREETING);
        }
    }

    private boolean isOpen(Side side) {
        Contact neighbour = neighbours.get(side);
        return neighbour != null && !outbox.isStalled(neighbour) && !unwilling.contains(neighbour.id());
    }

    private void handOver(Crossing crossing) {
        Contact neighbour = Objects.requireNonNull(neighbours.get(crossing.side()));
        Fish fish = crossing.fish().movedTo(neighbour.name());
        keeper.passed(fish, neighbour);
        listener.fishOut(fish.id(), Departure.LEFT);
        Contact root = overlay.store().lastRoot(Custody.nameOf(fish.id())).orElse(null);
        outbox.offer(neighbour, crossing.of(fish), root);
    }

    private boolean admit(Contact from, Crossing crossing) {
        Fish fish = crossing.fish();
        if (keeper.isOutdated(fish)) {
            // Sent back, it would only go on as a duplicate.
            return true;
        }
        if (closing || room() <= 0) {
            return false;
        }
        boolean newcomer = !keeper.has(fish.id());
        keeper.takeOver(fish, from);
        water.enter(crossing);
        greet(fish.id());
        if (newcomer) {
            listener.fishIn(fish.id(), Arrival.ARRIVED);
        }
        return true;
    }
}
