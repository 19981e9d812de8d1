package org.aqualife.aquarium.wall;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.aqualife.aquarium.walk.RingWalk;
import org.aqualife.aquarium.wall.WallMessage.MoveOrder;
import org.aqualife.aquarium.wall.WallMessage.ShowNumber;
import org.aqualife.aquarium.wall.WallMessage.SurveyReport;
import org.aqualife.aquarium.wall.WallMessage.SurveyWalk;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Suspicion;
import org.aqualife.overlay.loop.Timing;
import org.jspecify.annotations.Nullable;

/** One tank's part in the wall. It sends nothing unless somebody asks. Use it on the event loop. */
public final class Wall {
    /** How long each screen shows its number. */
    public static final long IDENTIFY_MILLIS = 6_000;

    /** A tank with a position checks it this often after its start, while the others come up. */
    private static final int PLACINGS = 4;

    private static final long PLACING_INTERVAL = 2_000;

    private final Overlay overlay;
    private final NeighbourLog log;
    private final Surveyor surveyor;
    private int number;
    private long numberUntil = Long.MIN_VALUE;

    /** With a {@code position} other than 0, the tank takes that place in its chain. */
    public Wall(Overlay overlay, IntSupplier fish, int position) {
        this.overlay = overlay;
        this.log = new NeighbourLog(overlay);
        this.surveyor = new Surveyor(overlay, onBranch -> {
            Contact self = overlay.self();
            Neighbours sides = overlay.neighbours();
            return new Member(
                    self.id(),
                    self.key(),
                    self.name(),
                    idOf(sides.left()),
                    idOf(sides.right()),
                    onBranch,
                    fish.getAsInt(),
                    position,
                    log.recent());
        });
        if (position != 0) {
            overlay.moveTo(SeatPlanner.seatFor(position));
            keepPlace(PLACINGS);
        }
    }

    /** Answers within three seconds. Those who ask while a walk is under way share its result. */
    public void survey(Consumer<Survey> answer) {
        surveyor.survey(answer);
    }

    /** Has every tank show its position in its chain for a while. */
    public void identify() {
        survey(survey ->
                survey.member(overlay.self().id()).ifPresent(self -> show(overlay.self(), survey.positionOf(self))));
    }

    /** The number that this tank is to show now, or 0. */
    public int shownNumber() {
        return overlay.realNow() < numberUntil ? number : 0;
    }

    /**
     * Moves any tank to a position in its own chain, from 1; one beyond an end means that end.
     *
     * @param ordered false if the ring is under repair or the tank is not in it, and nothing was done
     */
    public void move(PeerId tank, int position, Consumer<Boolean> ordered) {
        rearrange(tank, (survey, member) -> position, ordered);
    }

    /** Moves this tank by some places: to the left if negative. */
    public void shift(int places, Consumer<Boolean> ordered) {
        rearrange(overlay.self().id(), (survey, member) -> survey.positionOf(member) + places, ordered);
    }

    public void neighboursChanged(Neighbours neighbours) {
        log.neighboursChanged(neighbours);
    }

    public void suspicion(Contact tank, Suspicion suspicion) {
        log.suspicion(tank, suspicion);
    }

    /**
     * Deals with a payload if it is one of the wall's.
     *
     * @throws IllegalArgumentException if it is, and is damaged
     */
    public void receive(Contact from, Bytes payload) {
        WallMessage message = WallMessage.decode(payload).orElse(null);
        if (message instanceof SurveyWalk walk) {
            surveyor.receive(from, walk);
        } else if (message instanceof SurveyReport report) {
            surveyor.receive(report);
        } else if (message instanceof MoveOrder order) {
            pass(order);
        } else if (message instanceof ShowNumber numbers) {
            show(numbers.origin(), (int) numbers.number());
        }
    }

    private void rearrange(PeerId tank, BiFunction<Survey, Member, Integer> position, Consumer<Boolean> ordered) {
        survey(survey -> {
            Member member =
                    survey.member(tank).filter(unused -> survey.complete()).orElse(null);
            if (member != null) {
                SeatPlanner.move(survey.chainOf(member), member, position.apply(survey, member))
                        .forEach(this::order);
            }
            ordered.accept(member != null);
        });
    }

    private void order(Member tank, long seat) {
        MoveOrder order =
                new MoveOrder(tank.id(), tank.key().subnet(), tank.key().seat(), seat);
        // This tank's own move waits until the orders for the others have left by the present neighbour.
        overlay.after(tank.id().equals(overlay.self().id()) ? 1 : 0, () -> pass(order));
    }

    private void pass(MoveOrder order) {
        Contact target = new Contact(order.tank(), new Key(order.subnet(), order.seat()), "", List.of());
        if (target.is(overlay.self())) {
            // It waits, since the orders for tanks further on are just behind this one and must still be passed on.
            overlay.after(Timing.STORE_BATCH, () -> overlay.moveTo(order.newSeat()));
        } else {
            RingWalk.nextHop(overlay, target).ifPresent(right -> overlay.send(right, order.encode()));
        }
    }

    private void show(Contact origin, int position) {
        number = position;
        numberUntil = overlay.realNow() + IDENTIFY_MILLIS;
        Contact self = overlay.self();
        RingWalk.nextHop(overlay, origin)
                .filter(right -> !right.id().equals(origin.id()))
                .ifPresent(right -> {
                    boolean sameChain = right.sharesSubnetWith(self) && right.compareTo(self) > 0;
                    overlay.send(right, new ShowNumber(origin, sameChain ? position + 1 : 1).encode());
                });
    }

    private void keepPlace(int times) {
        if (times > 0) {
            // At different moments, so that two tanks do not act on the same survey.
            overlay.after(
                    PLACING_INTERVAL / 2 + overlay.random().nextLong(PLACING_INTERVAL),
                    () -> rearrange(
                            overlay.self().id(),
                            (survey, self) -> SeatPlanner.positionForPinned(survey.chainOf(self), self),
                            ordered -> keepPlace(ordered ? times - 1 : times)));
        }
    }

    private static @Nullable PeerId idOf(@Nullable Contact tank) {
        return tank == null ? null : tank.id();
    }
}
