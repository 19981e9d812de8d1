package org.aqualife.overlay.testkit.ring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.aqualife.overlay.Application;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.Neighbours;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Sent;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.aqualife.overlay.testkit.sim.Weather;

/** A ring in one subnet whose peers are named by letters and seated in alphabetical order, as in the papers' figures. */
final class LetteredRing {
    final Simulation simulation;
    final Weather weather;
    private final Map<Character, Machine> machines = new HashMap<>();
    private final Map<Character, Observations> applications = new HashMap<>();

    /** What an application on the peer has seen. */
    static final class Observations implements Application {
        final List<Neighbours> neighbours = new ArrayList<>();
        final List<PeerId> lost = new ArrayList<>();
        Overlay overlay;
        int rollCalls;

        @Override
        public void rollCall() {
            rollCalls++;
        }

        @Override
        public void start(Overlay started) {
            overlay = started;
        }

        @Override
        public void neighboursChanged(Neighbours changed) {
            neighbours.add(changed);
        }

        @Override
        public void lost(PeerId peer) {
            lost.add(peer);
        }
    }

    LetteredRing(String ring) {
        this(1, ring);
    }

    LetteredRing(long seed, String ring) {
        simulation = new Simulation(seed);
        weather = simulation.weather();
        start(ring);
        awaitPerfectRing(3_000);
        simulation.run(5_000);
    }

    Machine at(char name) {
        return machines.computeIfAbsent(
                name,
                unused -> simulation
                        .add(String.valueOf(name), "lan")
                        .seat(seatOf(name))
                        .running(() -> applications.compute(name, (key, old) -> new Observations())));
    }

    Observations seenBy(char name) {
        return applications.get(name);
    }

    void start(String names) {
        each(names, Machine::start);
    }

    void each(String names, Consumer<Machine> action) {
        names.chars().forEach(name -> action.accept(at((char) name)));
    }

    /** Cuts the link between the first peer and each of the others. As in the papers, nobody relays. */
    void cut(char one, String others) {
        simulation.setRelaying(false);
        each(others, other -> weather.cut(at(one), other));
    }

    /** Starts peers one by one, each when the one before has its range. */
    void joinInTurn(String names) {
        each(names, machine -> {
            machine.start();
            simulation.runUntil(
                    8_000,
                    machine + " has joined",
                    () -> !machine.view().successors().isEmpty());
            simulation.run(500);
        });
    }

    long awaitPerfectRing(long limit) {
        return PerfectRing.await(simulation, limit);
    }

    String successorOf(char name) {
        return first(at(name).view().successors());
    }

    String predecessorOf(char name) {
        return first(at(name).view().predecessors());
    }

    /** The name of the peer that a lookup for another's key finds. */
    Optional<String> lookUp(char asker, char owner) {
        Key key = new Key(at(asker).contact().key().subnet(), seatOf(owner));
        List<Optional<Contact>> answers = new ArrayList<>();
        at(asker).execute(() -> seenBy(asker).overlay.lookUp(key, answers::add));
        simulation.runUntil(10_000, "the lookup has ended", () -> !answers.isEmpty());
        return answers.get(0).map(Contact::name);
    }

    Predicate<Sent> sent(char from, Class<? extends Message> type, char to) {
        return sent -> sent.from() == at(from) && sent.to() == at(to) && type.isInstance(sent.message());
    }

    /** The messages of the given types, as lines such as "q Join r". */
    static List<String> lines(List<Sent> trace, Class<?>... types) {
        return trace.stream()
                .filter(sent -> List.of(types).contains(sent.message().getClass()))
                .map(sent -> sent.from() + " " + sent.message().getClass().getSimpleName() + " " + sent.to())
                .toList();
    }

    static String names(List<Contact> peers) {
        return peers.stream().map(Contact::name).collect(Collectors.joining());
    }

    private static long seatOf(char name) {
        return (long) name << 56;
    }

    private static String first(List<Contact> peers) {
        return peers.isEmpty() ? "" : peers.get(0).name();
    }
}
