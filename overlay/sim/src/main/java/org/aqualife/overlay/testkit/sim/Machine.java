package org.aqualife.overlay.testkit.sim;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Network;
import org.aqualife.overlay.host.StateMachine;
import org.aqualife.overlay.peer.Peer;
import org.aqualife.overlay.peer.PeerSettings;
import org.aqualife.overlay.peer.PeerView;
import org.jspecify.annotations.Nullable;

/** A computer in a broadcast domain. It keeps its identity, seat, address and contacts from one run to the next. */
public final class Machine {
    /** Makes the state machine for one run. */
    public interface Protocol {
        StateMachine create(PeerSettings settings, Network network, RandomGenerator random);
    }

    private final Simulation simulation;
    private final String name;

    private final Address address;
    private long identity;

    private List<String> domains;

    private long seat;
    private List<Address> contacts = List.of();
    private List<Address> servers = List.of();
    private List<Address> remembered = List.of();
    private @Nullable ContactService service;
    private Protocol protocol = hostOf(() -> overlay -> {});
    private @Nullable Processor processor;
    private @Nullable SimulatedProcess run;
    private boolean powered = true;
    private boolean paused;

    Machine(Simulation simulation, String name, String subnet) {
        this.simulation = simulation;
        this.name = name;
        this.domains = List.of(subnet);
        this.address = new Address(name, 1);
        this.identity = simulation.random().nextLong();
        this.seat = simulation.random().nextLong();
    }

    public Machine seat(long chosen) {
        seat = chosen;
        return this;
    }

    /** Gives the machine another adapter, in that subnet, before it starts. */
    public Machine alsoIn(String subnet) {
        domains = Stream.concat(domains.stream(), Stream.of(subnet)).toList();
        simulation.attach(this, subnet);
        return this;
    }

    /** Gives the machine a copy of another's disk. */
    public Machine clonedFrom(Machine original) {
        identity = original.identity;
        seat = original.seat;
        return this;
    }

    /** The machine forgets who it was, as one does that is reset at each boot. It must not be running. */
    public Machine wipe() {
        identity = simulation.random().nextLong();
        seat = simulation.random().nextLong();
        remembered = List.of();
        return this;
    }

    /** Takes the machine to another subnet. It keeps its address, as a laptop does that of its Docker adapter. */
    public void carryTo(String subnet) {
        domains.forEach(old -> simulation.detach(this, old));
        domains = List.of(subnet);
        simulation.attach(this, subnet);
        drive(peer -> peer.readdress(simulation.now(), addresses()));
    }

    /** As with {@code --join}. */
    public Machine joining(Machine contact) {
        contacts = List.of(contact.address);
        return this;
    }

    /** As with {@code --bootstrap}. */
    public Machine bootstrapping(Address server) {
        servers = List.of(server);
        return this;
    }

    /** Makes this machine a bootstrap server, in place of any that it was before. */
    public Machine serving(ContactService contactService) {
        service = contactService;
        powered = true;
        return this;
    }

    /** Makes its events take time, and wait for those of others. Without this they take none. */
    public Machine sharing(Processor shared) {
        processor = shared;
        return this;
    }

    /** What each run of this machine hosts. */
    public Machine running(Supplier<Application> application) {
        return speaking(hostOf(application));
    }

    /** Runs another protocol than Aqualife's. Such a machine has no {@link #view}. */
    public Machine speaking(Protocol other) {
        protocol = other;
        return this;
    }

    private static Protocol hostOf(Supplier<Application> application) {
        return (settings, network, random) -> new Peer(settings, network, application.get(), random);
    }

    public Machine start() {
        if (run != null) {
            throw new IllegalStateException(name + " is running already");
        }
        powered = true;
        PeerId id = new PeerId(identity, simulation.random().nextLong());
        run = new SimulatedProcess(
                simulation,
                this,
                new PeerSettings(id, name, seat, addresses(), contacts, servers, remembered),
                protocol);
        run.deliver(peer -> peer.start(simulation.now()));
        return this;
    }

    /** The process dies. Its host closes its links, and refuses dials. */
    public void kill() {
        SimulatedProcess ending = run;
        run = null;
        paused = false;
        service = null;
        if (ending != null) {
            remembered = ending.peer instanceof Peer peer ? peer.view().remembered() : List.of();
            ending.end();
        }
    }

    /** The whole computer dies, and there is only silence. */
    public void powerOff() {
        powered = false;
        kill();
    }

    /** The peer leaves politely, and then the process ends. */
    public void leave() {
        deliver(peer -> peer.leave(simulation.now()));
    }

    /** The process stands still for a while; its host goes on accepting packets for it. */
    public void pause(long millis) {
        SimulatedProcess sleeper = run;
        if (sleeper != null && !paused) {
            paused = true;
            long since = simulation.now();
            simulation.after(millis, () -> {
                if (run == sleeper) {
                    paused = false;
                    sleeper.resume(since);
                }
            });
        }
    }

    /**
     * For so long the process wakes late, although it has processor time to spare: it stands still and runs in turns.
     * A restart ends that.
     */
    public void nap(long asleep, long awake, long millis) {
        SimulatedProcess napper = run;
        pause(asleep);
        simulation.after(asleep + awake, () -> {
            if (run != null && run == napper && millis > asleep + awake) {
                nap(asleep, awake, millis - asleep - awake);
            }
        });
    }

    /** As if mDNS had reported the other machine. */
    public void sight(Machine other) {
        drive(peer -> peer.sighted(simulation.now(), other.address));
    }

    /** Runs a task on the peer's event loop. */
    public void execute(Runnable task) {
        deliver(peer -> peer.execute(simulation.now(), task));
    }

    /** Gives the peer any event, such as a message that no well-behaved peer would send. */
    public void drive(Consumer<Peer> event) {
        deliver(peer -> event.accept((Peer) peer));
    }

    private void deliver(Consumer<StateMachine> event) {
        if (run != null) {
            run.deliver(event);
        }
    }

    public boolean isRunning() {
        return run != null;
    }

    /** Whether it would be running mDNS. */
    public boolean isAdvertising() {
        return run != null && run.isAdvertising();
    }

    public boolean isPaused() {
        return paused;
    }

    public String name() {
        return name;
    }

    /** The name of its first broadcast domain. */
    public String subnet() {
        return domains.get(0);
    }

    /** The machine through which its link to another runs, if there is such a link. */
    public Optional<Machine> relayTo(Machine other) {
        return Optional.ofNullable(run)
                .map(own -> own.relayTo(other.contact().id()))
                .map(relay -> relay.machine);
    }

    public Address address() {
        return address;
    }

    public PeerView view() {
        return stateAs(Peer.class).view();
    }

    /** What the machine is running, for an all-seeing checker. Change it only through {@link #execute}. */
    public <T extends StateMachine> T stateAs(Class<T> type) {
        return type.cast(Objects.requireNonNull(run, () -> name + " is not running").peer);
    }

    public Contact contact() {
        return Objects.requireNonNull(run, () -> name + " is not running").contact();
    }

    @Nullable
    ContactService service() {
        return service;
    }

    /** The broadcast domain of each adapter. */
    public List<String> domains() {
        return domains;
    }

    boolean sharesDomainWith(Machine other) {
        return subnet().equals(other.subnet())
                || (domains.size() + other.domains.size() > 2 && !Collections.disjoint(domains, other.domains));
    }

    /** Only the first is ever dialled. */
    private List<Address> addresses() {
        return IntStream.rangeClosed(1, domains.size())
                .mapToObj(port -> new Address(name, port))
                .toList();
    }

    @Nullable
    Processor processor() {
        return processor;
    }

    boolean isPowered() {
        return powered;
    }

    @Nullable
    SimulatedProcess run() {
        return run;
    }

    @Override
    public String toString() {
        return name;
    }
}
