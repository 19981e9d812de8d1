package org.aqualife.aquarium.sim;

import java.util.List;
import java.util.function.BiFunction;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.AquariumListener;
import org.aqualife.aquarium.AquariumSettings;
import org.aqualife.aquarium.Arrival;
import org.aqualife.aquarium.Departure;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.jspecify.annotations.Nullable;

/** Puts tanks on the machines of a {@link Simulation}, which supplies the time, the network and the faults. */
public final class SimulatedWorld {
    private final Simulation simulation;
    private final BiFunction<Machine, SavedState, Aquarium> aquariums;

    /** All tanks have these settings, and hatch their first fish at once. */
    public SimulatedWorld(Simulation simulation, AquariumSettings settings) {
        this(simulation, (machine, saved) -> new Aquarium(settings, saved, new SeatSaver(machine)));
    }

    /** {@code aquariums} is called at each start of a machine, with what is on its disk. */
    public SimulatedWorld(Simulation simulation, BiFunction<Machine, SavedState, Aquarium> aquariums) {
        this.simulation = simulation;
        this.aquariums = aquariums;
    }

    /** Adds tanks, not yet started. Those outside the first machine's subnet are given it, as with {@code --join}. */
    public List<SimulatedTank> add(int count, String subnet) {
        List<Machine> machines = simulation.add(count, subnet);
        Machine first = simulation.machines().get(0);
        return machines.stream()
                .map(machine -> subnet.equals(first.subnet()) ? machine : machine.joining(first))
                .map(machine -> new SimulatedTank(simulation, machine, aquariums))
                .toList();
    }

    private record SeatSaver(Machine machine) implements AquariumListener {
        @Override
        public void seatChanged(long seat) {
            machine.seat(seat);
        }

        @Override
        public void neighboursChanged(@Nullable String left, @Nullable String right) {}

        @Override
        public void fishIn(FishId fish, Arrival why) {}

        @Override
        public void fishOut(FishId fish, Departure why) {}
    }
}
