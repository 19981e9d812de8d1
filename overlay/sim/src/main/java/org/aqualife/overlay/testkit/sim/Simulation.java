package org.aqualife.overlay.testkit.sim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.ring.RingMessage;
import org.jspecify.annotations.Nullable;

/** A world of machines in virtual time. With {@code -Dtrace} it prints every message but the heartbeats. */
public final class Simulation {
    private static final long POLL = 20;
    private static final String TRACE = "trace";

    final EventQueue events = new EventQueue();
    long stallsEnded;

    private final RandomGenerator random;
    private final Weather weather;
    private final Map<Address, Machine> machines = new LinkedHashMap<>();
    private final Map<String, List<Machine>> subnets = new LinkedHashMap<>();
    private final List<Consumer<Sent>> taps = new ArrayList<>();
    private final List<Consumer<Machine>> invariants = new ArrayList<>();
    private boolean relaying = true;

    public Simulation(long seed) {
        random = new SplittableRandom(seed);
        weather = new Weather(new SplittableRandom(random.nextLong()));
        if (isTraced()) {
            System.out.println("# A simulation with seed " + seed);
            tap(sent -> {
                if (!(sent.message() instanceof RingMessage.Heartbeat)) {
                    System.out.println(sent);
                }
            });
        }
    }

    /** How often a link has delivered what a fault held up. Its back-off may end long after the fault. */
    public long stallsEnded() {
        return stallsEnded;
    }

    /** Runs a task as if with {@code -Dtrace}. */
    public static void traced(Runnable task) {
        System.setProperty(TRACE, "");
        try {
            task.run();
        } finally {
            System.clearProperty(TRACE);
        }
    }

    public static boolean isTraced() {
        return System.getProperty(TRACE) != null;
    }

    /** Adds a machine, not yet started, to the broadcast domain of that name. */
    public Machine add(String name, String subnet) {
        Machine machine = new Machine(this, name, subnet);
        if (machines.putIfAbsent(machine.address(), machine) != null) {
            throw new IllegalArgumentException("there is a machine called " + name + " already");
        }
        attach(machine, subnet);
        return machine;
    }

    /** Adds machines named after their subnet and numbered on from those in it: a1, a2 and so on. */
    public List<Machine> add(int count, String subnet) {
        int first = machinesIn(subnet).size() + 1;
        return IntStream.range(first, first + count)
                .mapToObj(number -> add(subnet + number, subnet))
                .toList();
    }

    public List<Machine> machines() {
        return List.copyOf(machines.values());
    }

    public List<Machine> running() {
        return machines.values().stream().filter(Machine::isRunning).toList();
    }

    public List<Machine> machinesIn(String subnet) {
        return Collections.unmodifiableList(subnets.getOrDefault(subnet, List.of()));
    }

    public Weather weather() {
        return weather;
    }

    /** Without relays, a broken link stays broken, as in the papers, and the ring lives with a branch. */
    public void setRelaying(boolean relaying) {
        this.relaying = relaying;
    }

    public RandomGenerator random() {
        return random;
    }

    public long now() {
        return events.now();
    }

    public void after(long millis, Runnable event) {
        events.after(millis, event);
    }

    /** Shows each message to a listener as it is sent. */
    public void tap(Consumer<Sent> listener) {
        taps.add(listener);
    }

    /** The messages sent from now on. */
    public List<Sent> recordMessages() {
        List<Sent> trace = new ArrayList<>();
        tap(trace::add);
        return trace;
    }

    /** Runs a check after every event of every peer, until the result is run. It gets the machine that took the step. */
    public Runnable afterEveryStep(Consumer<Machine> invariant) {
        invariants.add(invariant);
        return () -> invariants.remove(invariant);
    }

    public void run(long millis) {
        long end = now() + millis;
        while (events.runInstant(end)) {
            // Each call runs the events of one instant.
        }
    }

    /**
     * Runs until nothing is wrong, and returns how long that took, to within {@value #POLL} ms.
     *
     * @param flaw says what is still wrong, if anything
     * @throws AssertionError if something is still wrong after {@code limit} ms
     */
    public long runUntilFlawless(long limit, Supplier<Optional<String>> flaw) {
        return runUntilFlawless(limit, POLL, flaw);
    }

    /** The same, looking only every {@code poll} ms. */
    public long runUntilFlawless(long limit, long poll, Supplier<Optional<String>> flaw) {
        long start = now();
        for (Optional<String> found = flaw.get(); found.isPresent(); found = flaw.get()) {
            long elapsed = now() - start;
            if (elapsed >= limit) {
                throw new AssertionError("after " + limit + " ms, at " + now() + ": " + found.get());
            }
            run(Math.min(poll, limit - elapsed));
        }
        return now() - start;
    }

    public long runUntil(long limit, String goal, BooleanSupplier reached) {
        return runUntilFlawless(
                limit, () -> reached.getAsBoolean() ? Optional.empty() : Optional.of("not so: " + goal));
    }

    @Nullable
    Machine machineAt(Address address) {
        return machines.get(address);
    }

    boolean isRelaying() {
        return relaying;
    }

    void attach(Machine machine, String subnet) {
        subnets.computeIfAbsent(subnet, unused -> new ArrayList<>()).add(machine);
    }

    void detach(Machine machine, String subnet) {
        subnets.getOrDefault(subnet, new ArrayList<>()).remove(machine);
    }

    List<Machine> hearersOf(Machine sender) {
        return sender.domains().size() == 1
                ? machinesIn(sender.subnet())
                : sender.domains().stream()
                        .flatMap(subnet -> machinesIn(subnet).stream())
                        .distinct()
                        .toList();
    }

    Sent sent(Machine from, @Nullable Machine to, Message message) {
        Sent sent = new Sent(now(), from, to, message);
        for (Consumer<Sent> tap : taps) {
            tap.accept(sent);
        }
        return sent;
    }

    void stepped(Machine machine) {
        for (Consumer<Machine> invariant : invariants) {
            invariant.accept(machine);
        }
    }
}
