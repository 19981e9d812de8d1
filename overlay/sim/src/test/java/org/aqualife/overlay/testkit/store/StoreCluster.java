package org.aqualife.overlay.testkit.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.Reading;
import org.aqualife.overlay.Store;
import org.aqualife.overlay.testkit.check.PerfectChains;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/** Peers that do nothing but store, and an all-seeing view of what they hold. */
final class StoreCluster {
    final Simulation simulation;
    private final Map<Machine, Overlay> overlays = new HashMap<>();

    /** One subnet for each size. */
    StoreCluster(long seed, int... sizes) {
        simulation = new Simulation(seed);
        for (int subnet = 0; subnet < sizes.length; subnet++) {
            add(sizes[subnet], "s" + subnet + "-").forEach(Machine::start);
        }
        PerfectChains.await(simulation, 20_000);
    }

    List<Machine> add(int count, String subnet) {
        List<Machine> machines = simulation.add(count, subnet);
        Machine contact = simulation.machines().get(0);
        machines.forEach(machine -> machine.joining(contact).running(() -> overlay -> overlays.put(machine, overlay)));
        return machines;
    }

    Store store(Machine machine) {
        return overlays.get(machine).store();
    }

    Machine anyone() {
        List<Machine> running = simulation.running();
        return running.get(simulation.random().nextInt(running.size()));
    }

    Bytes randomBytes(int size) {
        byte[] content = new byte[size];
        simulation.random().nextBytes(content);
        return Bytes.of(content);
    }

    <T> T call(Machine machine, BiConsumer<Store, Consumer<T>> request) {
        List<T> answers = new ArrayList<>();
        machine.execute(() -> request.accept(store(machine), answers::add));
        simulation.runUntilFlawless(70_000, 2, () -> answers.isEmpty() ? Optional.of("no answer") : Optional.empty());
        return answers.get(0);
    }

    boolean tryPut(Bytes content) {
        return call(anyone(), (store, answer) -> store.put(content, answer));
    }

    Hash put(Bytes content) {
        assertThat(tryPut(content)).isTrue();
        return Hash.of(content);
    }

    List<Hash> putBlocks(int count) {
        return Stream.generate(() -> put(randomBytes(100))).limit(count).toList();
    }

    Optional<Bytes> get(Machine asker, Hash name) {
        return call(asker, (store, answer) -> store.get(name, answer));
    }

    Reading write(Machine writer, Entry entry) {
        return call(writer, (store, answer) -> store.write(entry, answer));
    }

    Reading renew(Machine writer, Entry entry) {
        return call(writer, (store, answer) -> store.renew(entry, answer));
    }

    Reading read(Hash name) {
        return call(anyone(), (store, answer) -> store.read(name, answer));
    }

    List<Machine> holdersOf(Hash name) {
        return holders().getOrDefault(name, List.of());
    }

    Map<Hash, List<Machine>> holders() {
        Map<Hash, List<Machine>> holders = new HashMap<>();
        for (Machine machine : simulation.running()) {
            store(machine)
                    .replicas()
                    .forEach(replica -> holders.computeIfAbsent(replica.entry().name(), unused -> new ArrayList<>())
                            .add(machine));
        }
        return holders;
    }

    List<Machine> rootsOf(Hash name) {
        return simulation.running().stream()
                .filter(machine -> store(machine).rooted(name).isPresent())
                .toList();
    }

    Machine stranger(Hash name) {
        List<Machine> holders = holdersOf(name);
        return simulation.running().stream()
                .filter(machine -> !holders.contains(machine))
                .findFirst()
                .orElseThrow();
    }

    /** Waits until each name has one root and at least three replicas, in two subnets; or as many as there can be. */
    long awaitReplicas(Collection<Hash> names, long limit) {
        return simulation.runUntilFlawless(limit, 100, () -> {
            Map<Hash, List<Machine>> all = holders();
            List<Machine> running = simulation.running();
            return names.stream()
                    .filter(name -> {
                        List<Machine> holders = all.getOrDefault(name, List.of());
                        return rootsOf(name).size() != 1
                                || holders.size() < Math.min(3, running.size())
                                || subnets(holders) < Math.min(2, subnets(running));
                    })
                    .findFirst()
                    .map(name -> name + " has the roots " + rootsOf(name) + " and the replicas " + all.get(name));
        });
    }

    private static long subnets(List<Machine> machines) {
        return machines.stream().map(Machine::subnet).distinct().count();
    }
}
