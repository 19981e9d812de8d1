package org.aqualife.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.AquariumListener;
import org.aqualife.aquarium.AquariumSettings;
import org.aqualife.aquarium.Arrival;
import org.aqualife.aquarium.Departure;
import org.aqualife.aquarium.Ecosystem;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.testkit.sim.Machine;

/** A real aquarium, started on a simulated machine. */
final class SimulatedTank implements AquariumListener {
    final Machine machine;
    final Aquarium aquarium;
    private final MemoryDisk disk;

    SimulatedTank(Machine machine, MemoryDisk disk, int fish) {
        this.machine = machine;
        this.disk = disk;
        aquarium = new Aquarium(new AquariumSettings(fish, 10, Ecosystem.WILD, 0), disk.load(), this);
        machine.running(() -> aquarium).start();
    }

    void assertThatItsFilesLoad() {
        disk.load();
        assertThat(disk.damaged).isEmpty();
    }

    @Override
    public void neighboursChanged(String left, String right) {}

    @Override
    public void fishIn(FishId fish, Arrival why) {}

    @Override
    public void fishOut(FishId fish, Departure why) {}
}
