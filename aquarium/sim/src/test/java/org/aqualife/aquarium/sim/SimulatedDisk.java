package org.aqualife.aquarium.sim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.aqualife.aquarium.saving.Disk;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;

/** Files that outlive a run. A write takes a few milliseconds, and is lost whole if the machine dies first. */
final class SimulatedDisk implements Disk {
    final Map<String, Bytes> files = new TreeMap<>();
    final Map<String, String> setAside = new TreeMap<>();

    private final Simulation simulation;
    private final Machine machine;
    private final Deque<Runnable> queue = new ArrayDeque<>();

    SimulatedDisk(Simulation simulation, Machine machine) {
        this.simulation = simulation;
        this.machine = machine;
    }

    /** The app waits for its disk before it exits politely. */
    void flush() {
        while (!queue.isEmpty()) {
            queue.remove().run();
        }
    }

    void dropUnwritten() {
        queue.clear();
    }

    @Override
    public List<String> names() {
        return List.copyOf(files.keySet());
    }

    @Override
    public Optional<Bytes> read(String name) {
        return Optional.ofNullable(files.get(name));
    }

    @Override
    public void setAside(String name, String damage) {
        files.remove(name);
        setAside.put(name, damage);
    }

    @Override
    public void write(String name, Bytes content, Runnable done) {
        later(() -> {
            files.put(name, content);
            machine.execute(done);
        });
    }

    @Override
    public void delete(String name) {
        later(() -> files.remove(name));
    }

    private void later(Runnable change) {
        queue.add(change);
        simulation.after(simulation.random().nextLong(2, 30), () -> {
            if (machine.isRunning() && !queue.isEmpty()) {
                queue.remove().run();
            }
        });
    }
}
