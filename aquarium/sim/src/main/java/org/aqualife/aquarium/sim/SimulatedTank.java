package org.aqualife.aquarium.sim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.handle.TankHandle;
import org.aqualife.aquarium.saving.NewerFormatException;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.aquarium.water.Snapshot;
import org.aqualife.overlay.peer.PeerView;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * A real aquarium on a simulated machine, with a disk that outlives restarts. Use it only on the thread that runs the
 * simulation. Its futures complete as virtual time passes.
 */
public final class SimulatedTank implements TankHandle {
    /** Longer than any of the tank's own limits, so that only a tank that has stopped runs into it. */
    private static final long ANSWER_LIMIT = 20_000;

    private final Simulation simulation;
    private final Machine machine;
    private final MemoryDisk disk;
    private final Deque<Runnable> unwritten = new ArrayDeque<>();
    private @Nullable Aquarium aquarium;

    SimulatedTank(Simulation simulation, Machine machine, BiFunction<Machine, SavedState, Aquarium> aquariums) {
        this.simulation = simulation;
        this.machine = machine;
        this.disk = new MemoryDisk(this::writeSoon, machine::execute);
        machine.running(() -> {
            unwritten.clear();
            try {
                aquarium = aquariums.apply(machine, SavedState.load(disk));
            } catch (NewerFormatException newer) {
                throw new IllegalStateException(newer);
            }
            return aquarium;
        });
    }

    /** Starts, stops and breaks the tank. */
    public Machine machine() {
        return machine;
    }

    /** A write takes a few milliseconds, and is lost whole if the machine stops first. */
    public MemoryDisk disk() {
        return disk;
    }

    /** That of the machine's latest run. */
    public Aquarium aquarium() {
        return Objects.requireNonNull(aquarium, "the tank has not been started");
    }

    /** Completes the writes that are under way, as the app does before it exits politely. */
    public void flush() {
        while (!unwritten.isEmpty()) {
            unwritten.remove().run();
        }
    }

    @Override
    public Snapshot snapshot() {
        return aquarium().snapshot();
    }

    @Override
    public int shownNumber() {
        return aquarium().shownNumber();
    }

    @Override
    public void tell(Consumer<Aquarium> order) {
        machine.execute(() -> order.accept(aquarium()));
    }

    @Override
    public <T> CompletableFuture<T> ask(BiConsumer<Aquarium, Consumer<T>> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        simulation.after(ANSWER_LIMIT, () -> answer.completeExceptionally(new IllegalStateException("no answer")));
        tell(running -> {
            try {
                question.accept(running, answer::complete);
            } catch (RuntimeException refused) {
                answer.completeExceptionally(refused);
            }
        });
        return answer;
    }

    @Override
    public CompletableFuture<PeerView> view() {
        return ask((running, answer) -> answer.accept(machine.view()));
    }

    @Override
    public List<String> otherPassphrases() {
        return List.of();
    }

    @Override
    public void setOffline(boolean offline) {
        machine.drive(peer -> peer.setOffline(simulation.now(), offline));
    }

    private void writeSoon(Runnable change) {
        unwritten.add(change);
        simulation.after(simulation.random().nextLong(2, 30), () -> {
            if (machine.isRunning() && !unwritten.isEmpty()) {
                unwritten.remove().run();
            }
        });
    }
}
