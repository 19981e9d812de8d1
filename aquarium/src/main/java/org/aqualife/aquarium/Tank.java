package org.aqualife.aquarium;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aqualife.aquarium.encoding.Note;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.handover.Inbox;
import org.aqualife.aquarium.handover.Outbox;
import org.aqualife.aquarium.water.Crossing;
import org.aqualife.aquarium.water.Side;
import org.aqualife.aquarium.water.Sighting;
import org.aqualife.aquarium.water.Water;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;

/** The fish that this tank is in charge of, and their way in and out through its two sides. */
final class Tank implements Outbox.Listener {
    private final Overlay overlay;
    private final AquariumListener listener;
    private final Water water;
    private final Outbox outbox;
    private final Inbox inbox;
    private final Map<Side, Contact> open = new EnumMap<>(Side.class);
    private boolean closing;

    Tank(Overlay overlay, AquariumListener listener) {
        this.overlay = overlay;
        this.listener = listener;
        this.water = new Water(overlay.random());
        this.outbox = new Outbox(overlay, this);
        this.inbox = new Inbox(overlay, this::admit);
    }

    List<Sighting> sightings() {
        return water.sightings();
    }

    List<Fish> fish() {
        return water.sightings().stream()
                .map(Sighting::fish)
                .filter(fish -> water.contains(fish.id()))
                .toList();
    }

    void hatch() {
        Contact self = overlay.self();
        Fish fish = Fish.hatch(overlay.random(), self.id().identity(), self.name());
        water.add(fish);
        listener.fishIn(fish.id(), Arrival.BORN);
    }

    void setNeighbour(Side side, @Nullable Contact neighbour) {
        if (neighbour == null || neighbour.id().equals(overlay.self().id())) {
            open.remove(side);
        } else {
            open.put(side, neighbour);
        }
    }

    void advance(double seconds) {
        for (Side side : Side.values()) {
            Contact neighbour = open.get(side);
            water.setOpen(side, neighbour != null && !outbox.isStalled(neighbour));
        }
        for (Crossing crossing : water.advance(seconds)) {
            handOver(crossing, Objects.requireNonNull(open.get(crossing.side())));
        }
    }

    /** Takes no more fish, and sends those in the water to whichever neighbour there is. */
    void evacuate() {
        closing = true;
        if (open.isEmpty()) {
            return;
        }
        for (Crossing crossing : water.drain()) {
            // A fish that was refused on one side, by a tank that is closing too, gets its chance on the other.
            Side side = overlay.random().nextInt(4) == 0 ? crossing.side().opposite() : crossing.side();
            side = open.containsKey(side) ? side : side.opposite();
            handOver(new Crossing(crossing.fish(), side, crossing.pose()), Objects.requireNonNull(open.get(side)));
        }
    }

    boolean isEvacuated() {
        return water.size() == 0 && outbox.size() == 0 && inbox.isSettled();
    }

    void receive(Contact from, Note note) {
        if (note instanceof Note.Offer offer) {
            inbox.receive(from, offer);
        } else if (note instanceof Note.Reply reply) {
            outbox.receive(from, reply);
        } else if (note instanceof Note.Receipt receipt) {
            inbox.receive(from, receipt);
        }
    }

    void lost(PeerId tank) {
        outbox.lost(tank);
    }

    @Override
    public void refused(Crossing crossing) {
        takeBack(crossing, Arrival.ARRIVED);
    }

    @Override
    public void unanswered(Crossing crossing) {
        takeBack(crossing, Arrival.REVIVED);
    }

    private void takeBack(Crossing crossing, Arrival why) {
        Fish fish = crossing.fish();
        if (!water.contains(fish.id())) {
            water.turnBack(fish.withGeneration(fish.generation() + 1), crossing.side(), crossing.pose());
            listener.fishIn(fish.id(), why);
        }
    }

    private void handOver(Crossing crossing, Contact neighbour) {
        Fish fish = crossing.fish();
        listener.fishOut(fish.id(), Departure.LEFT);
        outbox.offer(
                neighbour, new Crossing(fish.withGeneration(fish.generation() + 1), crossing.side(), crossing.pose()));
    }

    private boolean admit(Crossing crossing) {
        if (closing || water.size() + outbox.size() >= Aquarium.MAX_FISH) {
            return false;
        }
        if (!water.contains(crossing.fish().id())) {
            water.enter(crossing.fish(), crossing.side().opposite(), crossing.pose());
            listener.fishIn(crossing.fish().id(), Arrival.ARRIVED);
        }
        return true;
    }
}
