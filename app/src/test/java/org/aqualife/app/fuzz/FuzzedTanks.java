package org.aqualife.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aqualife.aquarium.AquariumSettings;
import org.aqualife.aquarium.Ecosystem;
import org.aqualife.aquarium.saving.NewerFormatException;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.aquarium.sim.SimulatedTank;
import org.aqualife.aquarium.sim.SimulatedWorld;
import org.aqualife.overlay.testkit.sim.Simulation;

/** The simulated tanks that get senseless input: wild and fast, so that as much of their code runs as can. */
final class FuzzedTanks {
    private FuzzedTanks() {}

    static List<SimulatedTank> add(Simulation simulation, int count, int fish) {
        return new SimulatedWorld(simulation, new AquariumSettings(fish, 10, Ecosystem.WILD, 0)).add(count, "a");
    }

    static List<SimulatedTank> start(Simulation simulation, int count, int fish) {
        List<SimulatedTank> tanks = add(simulation, count, fish);
        tanks.forEach(tank -> tank.machine().start());
        return tanks;
    }

    /** Loads the tank's files, and returns the damage that this or an earlier load has found. */
    static List<String> damageOn(SimulatedTank tank) {
        tank.flush();
        try {
            SavedState.load(tank.disk());
        } catch (NewerFormatException e) {
            throw new AssertionError(e);
        }
        return tank.disk().damaged().entrySet().stream().map(Object::toString).toList();
    }

    static void assertThatFilesLoad(SimulatedTank tank) {
        assertThat(damageOn(tank)).isEmpty();
    }
}
