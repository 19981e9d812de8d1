package org.aqualife.overlay.peer;

import java.util.List;
import java.util.random.RandomGenerator;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.host.StateMachine;
import org.aqualife.overlay.loop.EventRunner;
import org.aqualife.overlay.loop.Loop;
import org.aqualife.overlay.loop.Timers;
import org.aqualife.overlay.loop.Timing;

/**
 * One peer, as a state machine: events and the time go in, sends come out through the {@link Network}.
 */
public final class Peer implements StateMachine {
    private final Timers timers = new Timers();
    private final PeerSettings settings;
    private final Application application;
    private final Loop loop;
    private final Protocols protocols;
    private final EventRunner events;
    private boolean leaving;
    private boolean applicationDone;

    public Peer(PeerSettings settings, Network network, Application application, RandomGenerator random) {
        // A subnet id is never kept from run to run: the computer may have been carried elsewhere meanwhile.
        Key key = new Key(random.nextLong(), settings.seat());
        this.loop = new Loop(
                new Contact(settings.id(), key, settings.name(), settings.addresses()), network, timers, random);
        this.settings = settings;
        this.application = application;
        this.protocols = Protocols.of(loop, application);
        this.events = new EventRunner(timers, protocols::settle);
    }

    @Override
    public void start(long now) {
        execute(now, () -> {
            loop.become(loop.self());
            protocols.ring.start();
            protocols.discovery.start(settings.contacts(), settings.servers(), settings.remembered());
            application.start(new LocalOverlay(loop, protocols, application));
        });
    }

    @Override
    public void advance(long now) {
        events.advance(now);
    }

    @Override
    public void idled(long from, long until) {
        timers.tell(from);
        timers.tellIdle(until);
    }

    @Override
    public long nextDeadline() {
        return events.nextDeadline();
    }

    /** Runs a task as an event of the peer, so that it may use the {@link Overlay}. */
    @Override
    public void execute(long now, Runnable task) {
        events.execute(now, task);
    }

    /** Lets the application and the store hand their work over, then says goodbye. {@link #hasLeft} tells when that is done. */
    @Override
    public void leave(long now) {
        if (!leaving) {
            leaving = true;
            execute(now, () -> {
                timers.hurry();
                loop.after(Timing.LEAVE_LIMIT, this::depart);
                protocols.store.leave(this::departWhenReady);
                application.leaving(() -> {
                    applicationDone = true;
                    departWhenReady();
                });
            });
        }
    }

    /** Stops all receiving and sending, as if its cable were pulled, or ends that. */
    public void setOffline(long now, boolean offline) {
        execute(now, () -> {
            loop.setOffline(offline);
            if (!offline) {
                protocols.discovery.lookAround();
            }
        });
    }

    @Override
    public boolean hasLeft() {
        return events.isStopped();
    }

    /** The factor by which an overloaded peer has stretched its time-outs, and its host should stretch its own; else 1. */
    public int slowdown() {
        return timers.slowdown();
    }

    public PeerView view() {
        return protocols.view();
    }

    @Override
    public void receive(long now, Contact from, Message message) {
        if (hears(from)) {
            execute(now, () -> protocols.receive(from, message));
        }
    }

    @Override
    public void overhear(long now, Contact from, Message message) {
        if (hears(from)) {
            execute(now, () -> protocols.overhear(from, message));
        }
    }

    @Override
    public void linkClosed(long now, PeerId peer) {
        execute(now, () -> protocols.detector.linkClosed(peer));
    }

    @Override
    public void dialStalled(long now, Contact peer) {
        execute(now, () -> protocols.detours.seek(peer));
    }

    @Override
    public void dialFailed(long now, PeerId peer, boolean refused) {
        execute(now, () -> protocols.dialFailed(peer, refused));
    }

    @Override
    public void sighted(long now, Address address) {
        execute(now, () -> protocols.discovery.sighted(address));
    }

    @Override
    public void serverAnswered(long now, Address server, List<Address> contacts) {
        execute(now, () -> protocols.discovery.serverAnswered(server, contacts));
    }

    @Override
    public void serverFailed(long now, Address server, String problem) {
        execute(now, () -> protocols.discovery.serverFailed(server, problem));
    }

    @Override
    public void readdress(long now, List<Address> addresses) {
        execute(now, () -> {
            protocols.discovery.keyChanges.readdress(addresses);
            protocols.discovery.lookAround();
        });
    }

    private boolean hears(Contact from) {
        return !loop.isSelf(from) && !loop.isOffline();
    }

    private void departWhenReady() {
        loop.after(0, () -> {
            if (applicationDone && protocols.store.isHandedOff()) {
                depart();
            }
        });
    }

    private void depart() {
        protocols.sayGoodbye();
        events.stop();
    }
}
