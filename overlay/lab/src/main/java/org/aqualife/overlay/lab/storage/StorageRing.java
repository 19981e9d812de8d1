package org.aqualife.overlay.lab.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Hash;
import org.aqualife.overlay.Replica;
import org.aqualife.overlay.store.Leafset;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/** A ring of one strategy, full of blocks. One seed gives both strategies the same peers, blocks and perturbations. */
final class StorageRing {
    private static final long LONGEST_REPAIR = 48 * Setting.HOUR;

    /** @param missing the copies that the remaining blocks lack */
    record Census(int lost, int missing) {}

    final Simulation simulation;
    final Strategy strategy;

    private final Setting setting;
    private final RandomGenerator fate;
    private final Bandwidth bandwidth;
    private final HeavyBlocks heavyBlocks;
    private final Map<Contact, Machine> running = new LinkedHashMap<>();
    private int started;
    private boolean changed = true;
    private boolean anyGone;

    /** Returns in the middle between two maintenances of the leafsets, when the first upkeep is over. */
    StorageRing(Strategy strategy, Setting setting, long seed) {
        this.strategy = strategy;
        this.setting = setting;
        fate = new SplittableRandom(seed);
        simulation = new Simulation(fate.nextLong());
        simulation.setRelaying(false);
        simulation.weather().setWideDelay(Setting.LEAST_DELAY, Setting.GREATEST_DELAY - Setting.LEAST_DELAY);
        bandwidth = new Bandwidth(simulation, Setting.UP_BITS_PER_SECOND, Setting.DOWN_BITS_PER_SECOND);
        heavyBlocks = new HeavyBlocks(simulation, bandwidth);
        IntStream.range(0, setting.peers()).forEach(unused -> join());
        maintainLeafsets();
        placeBlocks();
        simulation.run(3 * Setting.KBR_PERIOD + Setting.KBR_PERIOD / 2);
    }

    Machine join() {
        // A subnet each, for the wide-area delay.
        String name = "p" + ++started;
        Machine machine = simulation.add(name, name).seat(fate.nextLong());
        machine.speaking(strategy.protocol((from, piece) -> heavyBlocks.download(machine, from, piece)))
                .start();
        running.put(machine.contact(), machine);
        heavyBlocks.add(machine);
        changed = true;
        return machine;
    }

    void fail(Machine machine) {
        running.remove(machine.contact());
        machine.kill();
        bandwidth.cut(machine);
        changed = true;
        anyGone = true;
    }

    Machine anyone() {
        return List.copyOf(running.values()).get(fate.nextInt(running.size()));
    }

    /** A join or a failure after every interval, by the toss of a coin; but the ring never shrinks below half. */
    void churn(long interval, long duration) {
        for (long left = duration; left > 0; left -= interval) {
            if (fate.nextBoolean() || running.size() <= setting.peers() / 2) {
                join();
            } else {
                fail(anyone());
            }
            simulation.run(Math.min(interval, left));
        }
    }

    /** Runs until every remaining block has three copies, and returns the seconds that took; no number if it never has. */
    double recover() {
        long start = simulation.now();
        for (int missing = census().missing(); missing > 0; missing = census().missing()) {
            // A census is costly, and pointless before that many more blocks have moved.
            for (int needed = moved() + missing; moved() < needed; simulation.run(1_000)) {
                if (simulation.now() - start > LONGEST_REPAIR) {
                    return Double.NaN;
                }
            }
        }
        return (simulation.now() - start) / 1_000.0;
    }

    /** Runs until no block has moved for two periods. */
    void settle() {
        simulation.run(Setting.KBR_PERIOD * 2);
        simulation.runUntilFlawless(
                LONGEST_REPAIR,
                Setting.MINUTE,
                () -> bandwidth.idle() < 2 * Setting.DHT_PERIOD ? Optional.of("blocks still move") : Optional.empty());
    }

    /** Whole transfers so far. */
    int moved() {
        return bandwidth.completed();
    }

    Census census() {
        Map<Hash, Integer> copies = new HashMap<>();
        running.values()
                .forEach(machine -> blocksOf(machine)
                        .forEach(block -> copies.merge(block.entry().name(), 1, Integer::sum)));
        int missing = copies.values().stream()
                .mapToInt(count -> Math.max(0, Setting.COPIES - count))
                .sum();
        return new Census(setting.blocks() - copies.size(), missing);
    }

    static List<Replica> blocksOf(Machine machine) {
        return machine.stateAs(StoragePeer.class).blocks();
    }

    private void placeBlocks() {
        Membership membership = new Membership(running.keySet(), setting.reach());
        Map<Contact, Leafset> leafsets = new HashMap<>();
        Map<Contact, List<Replica>> shares = new HashMap<>();
        for (int count = 0; count < setting.blocks(); count++) {
            byte[] bytes = new byte[Setting.BLOCK_BYTES];
            fate.nextBytes(bytes);
            Replica block = new Replica(Entry.forBlock(Bytes.of(bytes)), Bytes.of(bytes));
            Hash name = block.entry().name();
            Leafset around = leafsets.computeIfAbsent(membership.successorOf(name), membership::leafsetOf);
            for (Contact holder : strategy.firstHolders(name, around, simulation.random())) {
                shares.computeIfAbsent(holder, unused -> new ArrayList<>()).add(block);
            }
        }
        running.forEach((contact, machine) ->
                StoragePeer.tell(machine, peer -> peer.load(shares.getOrDefault(contact, List.of()))));
    }

    private void maintainLeafsets() {
        if (changed) {
            Membership membership = new Membership(running.keySet(), setting.reach());
            running.values().forEach(machine -> StoragePeer.tell(machine, peer -> peer.learn(membership, anyGone)));
            changed = false;
            anyGone = false;
        }
        simulation.after(Setting.KBR_PERIOD, this::maintainLeafsets);
    }
}
