package org.aqualife.overlay.peer;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.Store;
import org.aqualife.overlay.Timer;
import org.aqualife.overlay.loop.Loop;

/** The application's handle on its own peer. */
final class LocalOverlay implements Overlay {
    private final Loop loop;
    private final Protocols protocols;
    private final Application application;

    LocalOverlay(Loop loop, Protocols protocols, Application application) {
        this.loop = loop;
        this.protocols = protocols;
        this.application = application;
    }

    @Override
    public Contact self() {
        return loop.self();
    }

    @Override
    public Neighbours neighbours() {
        return protocols.ring.neighbours();
    }

    @Override
    public void send(Contact to, Bytes payload) {
        if (payload.size() > MAX_PAYLOAD) {
            throw new IllegalArgumentException("a payload of " + payload + " is over the limit of " + MAX_PAYLOAD);
        }
        if (loop.isSelf(to)) {
            loop.after(0, () -> application.received(loop.self(), payload));
        } else {
            loop.send(to, new Payload(payload));
        }
    }

    @Override
    public void lookUp(Key key, Consumer<Optional<Contact>> answer) {
        protocols.lookUp(key, answer);
    }

    @Override
    public Store store() {
        return protocols.store;
    }

    @Override
    public void moveTo(long seat) {
        protocols.discovery.keyChanges.changeSeat(seat);
    }

    @Override
    public void check(Contact peer) {
        protocols.check(peer);
    }

    @Override
    public long now() {
        return loop.now();
    }

    @Override
    public long realNow() {
        return loop.realNow();
    }

    @Override
    public int slowdown() {
        return loop.slowdown();
    }

    @Override
    public Timer after(long millis, Runnable task) {
        return loop.after(millis, task);
    }

    @Override
    public Timer punctuallyAfter(long millis, Runnable task) {
        return loop.punctuallyAfter(millis, task);
    }

    @Override
    public RandomGenerator random() {
        return loop.random();
    }
}
