package org.aqualife.app;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.aqualife.aquarium.encoding.TankMessage;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.fish.Look;
import org.aqualife.aquarium.water.Crossing;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.aquarium.water.Side;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.net.ListenException;
import org.aqualife.overlay.net.Node;
import org.aqualife.overlay.net.NodeSettings;
import org.aqualife.overlay.net.World;

/** A member that asks more of its one neighbour than any tank would. It refuses every fish that it is offered. */
final class GreedyMember implements Application, AutoCloseable {
    private static final int AT_ONCE = 16;

    final AtomicInteger offersReceived = new AtomicInteger();
    final RandomGenerator random = new SplittableRandom(1);
    private final Map<Long, Consumer<Boolean>> offers = new HashMap<>();
    private final Node node;
    private volatile Contact tank;
    private Overlay overlay;
    private long offered;

    /** Its seat follows the tank's, so that nearly every name has the tank as its root. */
    GreedyMember(String world, int port, long seat) throws ListenException {
        node = Node.open(NodeSettings.builder()
                .world(World.open(world))
                .adapter("lo")
                .seat(seat)
                .contacts(List.of(new Address("127.0.0.1", port)))
                .build());
        node.start(this);
    }

    boolean hasJoined() {
        return tank != null;
    }

    /** Repeats a request, a few at a time, until one is refused or {@code most} are made. Returns how many were granted. */
    int untilRefused(int most, BiConsumer<Overlay, Consumer<Boolean>> request) throws InterruptedException {
        Semaphore free = new Semaphore(AT_ONCE);
        AtomicInteger granted = new AtomicInteger();
        AtomicBoolean refused = new AtomicBoolean();
        for (int made = 0; made < most && !refused.get(); made++) {
            free.acquire();
            node.execute(() -> request.accept(overlay, yes -> {
                granted.addAndGet(yes ? 1 : 0);
                refused.compareAndSet(false, !yes);
                free.release();
            }));
        }
        free.acquire(AT_ONCE);
        return granted.get();
    }

    /** On the event loop. Every name in it is as long as a name can be. */
    Fish largeFish() {
        String name = "🐠".repeat(Contact.MAX_NAME_LENGTH);
        return new Fish(
                FishId.random(random),
                Look.random(random),
                name,
                1,
                name,
                1,
                Collections.nCopies(Fish.MAX_JOURNEY, name));
    }

    /** On the event loop. */
    void offer(Fish fish, Consumer<Boolean> accepted) {
        offers.put(++offered, accepted);
        overlay.send(
                tank,
                new TankMessage.Offer(
                                offered,
                                0,
                                new Crossing(fish, Side.RIGHT, new Pose(1, 0.5f, 0.5f, 0, 0, 0.03f, 0)),
                                null)
                        .encode());
    }

    @Override
    public void start(Overlay started) {
        overlay = started;
    }

    @Override
    public void neighboursChanged(Neighbours neighbours) {
        if (neighbours.right() != null && !overlay.self().is(neighbours.right())) {
            tank = neighbours.right();
        }
    }

    @Override
    public void received(Contact from, Bytes payload) {
        TankMessage note = TankMessage.decode(payload).orElse(null);
        if (note instanceof TankMessage.Offer offer) {
            offersReceived.incrementAndGet();
            overlay.send(from, new TankMessage.Reply(offer.number(), false).encode());
        } else if (note instanceof TankMessage.Reply reply) {
            overlay.send(from, new TankMessage.Receipt(reply.number()).encode());
            Optional.ofNullable(offers.remove(reply.number())).ifPresent(asker -> asker.accept(reply.accepted()));
        }
    }

    @Override
    public void close() {
        node.close();
    }
}
