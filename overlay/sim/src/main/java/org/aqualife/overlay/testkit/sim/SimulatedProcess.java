package org.aqualife.overlay.testkit.sim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Listing;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.host.StateMachine;
import org.aqualife.overlay.peer.PeerSettings;
import org.jspecify.annotations.Nullable;

/** One process on a machine: a real peer, and the network as that peer sees it. */
final class SimulatedProcess implements Network {
    private static final long SERVER_TIMEOUT = 2_000;
    private static final int BATCH = 32;

    final Machine machine;
    final PeerId id;
    final StateMachine peer;

    private final Simulation simulation;
    private final Map<PeerId, Link> links = new LinkedHashMap<>();
    private final Map<PeerId, Dial> dials = new HashMap<>();
    private final Set<PeerId> reached = new HashSet<>();
    private final Set<PeerId> refusers = new HashSet<>();

    /** Peers that refused a dial and then opened a link. A refusal by one of them is no sign of a crash. */
    private final Set<PeerId> firewalled = new HashSet<>();

    private final Deque<Consumer<StateMachine>> backlog = new ArrayDeque<>();
    private @Nullable Contact contact;
    private long wakeAt = Long.MAX_VALUE;
    private long handled;
    private boolean ended;
    private boolean advertising;

    SimulatedProcess(Simulation simulation, Machine machine, PeerSettings settings, Machine.Protocol protocol) {
        this.simulation = simulation;
        this.machine = machine;
        this.id = settings.id();
        this.peer = protocol.create(
                settings, this, new SplittableRandom(simulation.random().nextLong()));
    }

    Contact contact() {
        return Objects.requireNonNull(contact, "the peer has not announced itself");
    }

    /** Gives the peer an event now or, if its machine is paused or shares a processor, when its turn comes. */
    void deliver(Consumer<StateMachine> event) {
        if (ended) {
            return;
        }
        Processor processor = machine.processor();
        if (processor == null && !machine.isPaused()) {
            handle(event);
            return;
        }
        backlog.add(event);
        if (processor != null) {
            processor.request(this);
        }
    }

    /** Says whether more is waiting. As on the real event loop, timers wait for a batch of input, but not for all of it. */
    boolean handleNext() {
        if (ended || machine.isPaused() || backlog.isEmpty()) {
            return false;
        }
        Consumer<StateMachine> event = backlog.remove();
        handle(++handled % BATCH == 0 ? event.andThen(it -> it.advance(simulation.now())) : event);
        return !backlog.isEmpty();
    }

    private void handle(Consumer<StateMachine> event) {
        event.accept(peer);
        if (peer.hasLeft()) {
            machine.kill();
        }
        simulation.stepped(machine);
        long deadline = peer.nextDeadline();
        if (deadline < wakeAt) {
            wakeAt = deadline;
            simulation.events.at(deadline, () -> wake(deadline));
        }
    }

    void resume(long pausedAt) {
        peer.idled(pausedAt, simulation.now());
        for (int waiting = backlog.size(); waiting > 0; waiting--) {
            deliver(backlog.remove());
        }
    }

    void end() {
        ended = true;
        links.values().forEach(link -> link.close(this));
        links.clear();
        dials.clear();
    }

    @Override
    public void announce(Contact self) {
        contact = self;
    }

    @Override
    public void send(Contact to, Message message) {
        post(to, message).ifPresent(Dial::seekDetour);
    }

    @Override
    public void sendWithoutDetour(Contact to, Message message) {
        post(to, message);
    }

    /** Returns the dial that the message has to wait for. */
    private Optional<Dial> post(Contact to, Message message) {
        Sent sent = simulation.sent(machine, hostOf(to.addresses()), message);
        Link link = links.get(to.id());
        if (link != null && link.isSeveredFor(this)) {
            links.remove(to.id());
            link.close(this);
        } else if (link != null && !link.isIdle()) {
            link.pipeFrom(this).send(sent, contact());
            return Optional.empty();
        }
        Dial dial = dial(to);
        dial.waiting.add(new Dial.Waiting(sent, contact()));
        return Optional.of(dial);
    }

    private Dial dial(Contact to) {
        Dial dial = dials.get(to.id());
        if (dial == null) {
            dial = new Dial(simulation, this, hostOf(to.addresses()), to);
            dials.put(to.id(), dial);
            dial.attempt();
        }
        return dial;
    }

    private @Nullable Machine hostOf(List<Address> addresses) {
        return addresses.isEmpty() ? null : simulation.machineAt(addresses.get(0));
    }

    @Override
    public void relay(Contact to, PeerId via) {
        Link toRelay = directLinkTo(via);
        Link existing = links.get(to.id());
        if (toRelay != null && (existing == null || existing.isIdle())) {
            dial(to).through(toRelay.farFrom(this), toRelay, to.id());
        }
    }

    @Nullable
    Link directLinkTo(PeerId other) {
        Link link = links.get(other);
        return link != null && link.relay() == null && !link.isIdle() ? link : null;
    }

    @Nullable
    SimulatedProcess relayTo(PeerId other) {
        Link link = links.get(other);
        return link == null ? null : link.relay();
    }

    @Override
    public Optional<Contact> relayOf(PeerId other) {
        return Optional.ofNullable(relayTo(other)).map(SimulatedProcess::contact);
    }

    @Override
    public List<Contact> directLinks() {
        return links.values().stream()
                .filter(link -> link.relay() == null && !link.isIdle())
                .map(link -> link.farFrom(this).contact())
                .toList();
    }

    @Override
    public Set<String> localNetworks(List<Address> addresses) {
        Machine host = hostOf(addresses);
        return host == null
                ? Set.of()
                : host.domains().stream().filter(machine.domains()::contains).collect(Collectors.toSet());
    }

    @Override
    public void greet(Address to, Message message) {
        Machine host = simulation.machineAt(to);
        Dial dial = new Dial(simulation, this, host, null);
        dial.waiting.add(new Dial.Waiting(simulation.sent(machine, host, message), contact()));
        dial.attempt();
    }

    @Override
    public void broadcast(Message message) {
        simulation.sent(machine, null, message);
        Contact sender = contact();
        for (Machine other : simulation.hearersOf(machine)) {
            SimulatedProcess hearer = other.run();
            if (hearer != null && hearer != this && simulation.weather().carriesBroadcast(machine, other)) {
                simulation.events.after(
                        simulation.weather().delay(machine, other),
                        () -> hearer.deliver(it -> it.overhear(simulation.now(), sender, message)));
            }
        }
    }

    @Override
    public void advertise(boolean on) {
        advertising = on;
    }

    boolean isAdvertising() {
        return advertising;
    }

    @Override
    public void askServer(Address server, Listing listing) {
        Weather weather = simulation.weather();
        Machine host = simulation.machineAt(server);
        ContactService service = host == null ? null : host.service();
        if (host != null && service != null && weather.carriesDatagram(machine, host)) {
            List<Address> contacts = service.answer(simulation.now(), machine.address(), listing);
            if (weather.carriesDatagram(host, machine)) {
                simulation.after(
                        weather.delay(machine, host) + weather.delay(host, machine),
                        () -> deliver(it -> it.serverAnswered(simulation.now(), server, contacts)));
                return;
            }
        }
        simulation.after(SERVER_TIMEOUT, () -> deliver(it -> it.serverFailed(simulation.now(), server, "no answer")));
    }

    @Override
    public void disconnect(PeerId other) {
        dials.remove(other);
        Link link = links.remove(other);
        if (link != null) {
            link.close(this);
        }
    }

    void connected(Dial dial, SimulatedProcess other, Link.@Nullable Detour detour) {
        if (ended || (dial.wanted != null && !dials.remove(dial.wanted.id(), dial))) {
            return;
        }
        Link link = links.get(other.id);
        if (link == null || !link.isOpenAt(other) || link.isIdle() || link.isSeveredFor(this)) {
            link = new Link(simulation, this, other, detour);
            adopt(link, other);
            other.adopt(link, this);
        } else if (detour == null) {
            link.goDirect();
        }
        flush(dial, link);
    }

    void dialStalled(Dial dial) {
        Contact wanted = dial.wanted;
        if (wanted != null && dials.get(wanted.id()) == dial) {
            deliver(it -> it.dialStalled(simulation.now(), wanted));
        }
    }

    void dialFailed(Dial dial, boolean refused) {
        Contact wanted = dial.wanted;
        if (wanted != null && dials.remove(wanted.id(), dial)) {
            if (refused) {
                refusers.add(wanted.id());
            }
            deliver(it -> it.dialFailed(simulation.now(), wanted.id(), refused));
        }
    }

    boolean believesRefusalBy(Contact other) {
        return !firewalled.contains(other.id()) && (other.sharesSubnetWith(contact()) || reached.contains(other.id()));
    }

    void closed(Link link, SimulatedProcess other) {
        if (links.remove(other.id, link)) {
            link.close(this);
            deliver(it -> it.linkClosed(simulation.now(), other.id));
        }
    }

    /** A fresh link replaces one that the other end has given up, and any dial of this end's own. */
    private void adopt(Link link, SimulatedProcess other) {
        Link stale = links.put(other.id, link);
        if (refusers.remove(other.id)) {
            firewalled.add(other.id);
        }
        if (link.relay() == null) {
            reached.add(other.id);
        }
        if (stale != null) {
            stale.close(this);
        }
        Dial own = dials.remove(other.id);
        if (own != null) {
            flush(own, link);
        }
    }

    private void flush(Dial dial, Link link) {
        dial.waiting.forEach(each -> link.pipeFrom(this).send(each.sent(), each.sender()));
    }

    private void wake(long deadline) {
        if (wakeAt == deadline) {
            wakeAt = Long.MAX_VALUE;
            deliver(it -> it.advance(simulation.now()));
        }
    }
}
