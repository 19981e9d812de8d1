package org.aqualife.overlay.lab.rival;

import java.util.List;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.Timer;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.host.StateMachine;
import org.aqualife.overlay.loop.EventRunner;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timers;
import org.aqualife.overlay.peer.PeerSettings;

/**
 * One process of a rival protocol. It has the links, timers and randomness that Aqualife's peer has, and no more. Its
 * contact's seat is its place among the keys, and all rivals share subnet 0.
 */
public abstract class Rival implements StateMachine {
    private final Timers timers = new Timers();
    private final EventRunner events = new EventRunner(timers, this::settle);
    private final Loop loop;

    protected Rival(PeerSettings settings, Network network, RandomGenerator random) {
        Contact self = new Contact(settings.id(), new Key(0, settings.seat()), settings.name(), settings.addresses());
        loop = new Loop(self, network, timers, random);
    }

    /** The process has started. */
    protected abstract void begin();

    protected abstract void receive(Contact from, Message message);

    /** The process is asked to leave. It ends when it calls {@link #stop}. */
    protected void depart() {
        stop();
    }

    /** A dial has failed, and what was sent to that peer is lost. */
    protected void unreachable(PeerId peer, boolean refused) {}

    /** Runs after every event. */
    protected void settle() {}

    /** For a process that is built of Aqualife's own parts. */
    protected final Loop loop() {
        return loop;
    }

    protected final void stop() {
        events.stop();
    }

    public final Contact self() {
        return loop.self();
    }

    /** For a protocol that hands out its own keys. */
    protected final void takeKey(Key key) {
        loop.become(new Contact(self().id(), key, self().name(), self().addresses()));
    }

    /** A message to the process itself arrives too, without being counted as traffic. */
    protected final void send(Contact to, Message message) {
        if (loop.isSelf(to)) {
            after(0, () -> receive(self(), message));
        } else {
            loop.sendWithoutDetour(to, message);
        }
    }

    /** Drops a link that may be stalled, so that the next message dials afresh. */
    protected final void disconnect(Contact peer) {
        loop.disconnect(peer.id());
    }

    protected final Timer after(long millis, Runnable task) {
        return loop.after(millis, task);
    }

    protected final long now() {
        return loop.now();
    }

    protected final RandomGenerator random() {
        return loop.random();
    }

    @Override
    public final void start(long now) {
        execute(now, () -> {
            loop.become(self());
            begin();
        });
    }

    @Override
    public final void advance(long now) {
        events.advance(now);
    }

    @Override
    public final long nextDeadline() {
        return events.nextDeadline();
    }

    @Override
    public final void execute(long now, Runnable task) {
        events.execute(now, task);
    }

    @Override
    public final void leave(long now) {
        execute(now, this::depart);
    }

    @Override
    public final boolean hasLeft() {
        return events.isStopped();
    }

    @Override
    public final void receive(long now, Contact from, Message message) {
        execute(now, () -> receive(from, message));
    }

    @Override
    public final void dialFailed(long now, PeerId peer, boolean refused) {
        execute(now, () -> unreachable(peer, refused));
    }

    @Override
    public void overhear(long now, Contact from, Message message) {}

    @Override
    public void linkClosed(long now, PeerId peer) {}

    @Override
    public final void dialStalled(long now, Contact peer) {}

    @Override
    public final void sighted(long now, Address address) {}

    @Override
    public final void serverAnswered(long now, Address server, List<Address> contacts) {}

    @Override
    public final void serverFailed(long now, Address server, String problem) {}

    @Override
    public final void readdress(long now, List<Address> addresses) {}
}
