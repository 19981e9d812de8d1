package org.aqualife.overlay.lab.relaxed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.lab.rival.RingDesign.Found;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * A ring that grows from one peer. Each newcomer knows one random member that it can reach, and as it starts, some
 * member looks up a random key.
 */
abstract class Growth {
    final Simulation simulation;
    final Ranges ranges = new Ranges();

    private final double connectivity;
    private final long salt;
    private final List<Machine> members = new ArrayList<>();
    private final Map<Machine, Key> keys = new HashMap<>();
    private final Map<Purpose, LongAdder> messages = new EnumMap<>(Purpose.class);
    private final NavigableMap<Integer, Integer> hopsBySize = new TreeMap<>();
    private int made;
    private int started;
    private int wrong;

    /** @param connectivity the chance that two peers can talk, drawn once for each pair */
    Growth(long seed, double connectivity) {
        this.connectivity = connectivity;
        simulation = new Simulation(seed);
        salt = simulation.random().nextLong();
        simulation.setRelaying(false);
        simulation.weather().setWideDelay(1, 2);
        if (connectivity < 1) {
            simulation.weather().blockWhere((one, other) -> !canTalk(one, other));
        }
        simulation.tap(sent -> messages.computeIfAbsent(purposeOf(sent), unused -> new LongAdder())
                .increment());
    }

    abstract Stage growTo(int peers);

    /** The peer must {@link #report} whenever its membership or its predecessor changes. */
    abstract void start(Machine machine, @Nullable Contact guide);

    abstract void lookUp(Machine asker, long key, Consumer<Found> answer);

    abstract Purpose purposeOf(Sent sent);

    final int started() {
        return started;
    }

    final List<Machine> members() {
        return Collections.unmodifiableList(members);
    }

    final void addPeer() {
        Machine newcomer = newMachine();
        if (started++ == 0) {
            start(newcomer, null);
            return;
        }
        Machine guide = anyMember();
        while (!canTalk(newcomer, guide)) {
            // In a tiny ring a machine may reach nobody, so both are drawn again.
            newcomer = newMachine();
            guide = anyMember();
        }
        start(newcomer, guide.contact());
        probe();
    }

    final void report(Machine machine, boolean member, @Nullable Contact predecessor) {
        if (member) {
            Key key = machine.contact().key();
            if (keys.put(machine, key) == null) {
                members.add(machine);
            }
            ranges.claim(key, predecessor == null ? null : predecessor.key(), simulation.now());
        } else if (keys.containsKey(machine)) {
            members.remove(machine);
            ranges.withdraw(keys.remove(machine));
        }
    }

    final Stage stage(int overlapping) {
        Map<Purpose, Long> sent = new EnumMap<>(Purpose.class);
        messages.forEach((purpose, count) -> sent.put(purpose, count.sum()));
        double hops = hopsBySize.tailMap(started * 4 / 5).values().stream()
                .mapToInt(Integer::intValue)
                .average()
                .orElse(Double.NaN);
        return new Stage(started, started - members.size(), overlapping, hopsBySize.size(), wrong, hops, sent);
    }

    private void probe() {
        Key key = new Key(0, simulation.random().nextLong());
        long askedAt = simulation.now();
        int size = started;
        lookUp(anyMember(), key.seat(), found -> {
            hopsBySize.put(size, found.hops());
            wrong += ranges.passesOver(key, found.owner().key(), askedAt) ? 1 : 0;
        });
    }

    /** Each has a broadcast domain to itself, since the paper has no broadcast. */
    private Machine newMachine() {
        String name = "p" + ++made;
        return simulation.add(name, name);
    }

    private Machine anyMember() {
        return members.get(simulation.random().nextInt(members.size()));
    }

    private boolean canTalk(Machine one, Machine other) {
        long first = one.name().hashCode();
        long second = other.name().hashCode();
        long pair = (Math.min(first, second) << Integer.SIZE) + Math.max(first, second);
        return new SplittableRandom(salt + pair).nextDouble() < connectivity;
    }
}
