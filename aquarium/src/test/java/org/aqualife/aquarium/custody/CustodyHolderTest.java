package org.aqualife.aquarium.custody;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;

class CustodyHolderTest implements CustodyHolder.Listener {
    private final List<FishId> givenUp = new ArrayList<>();
    private final List<Fish> missing = new ArrayList<>();

    @Override
    public void superseded(FishId fish, Custody by) {
        givenUp.add(fish);
    }

    @Override
    public void ended(Custody.Gone record) {
        throw new AssertionError(record);
    }

    @Override
    public void missing(Fish fish) {
        missing.add(fish);
    }

    @Test
    void aLateClaimThatBeatsTheCopyInItsOwnTankLeavesNoFishMissingUnnoticed() {
        Simulation simulation = new Simulation(1);
        Fish older = Fish.hatch(simulation.random(), 1, "Reef");
        Fish newer = older.withGeneration(9);
        simulation
                .add("a1", "a")
                .running(() -> overlay -> {
                    CustodyHolder holder = new CustodyHolder(overlay, this);
                    holder.take(newer);
                    holder.take(older);
                })
                .start();

        simulation.run(1_000);

        assertThat(givenUp).containsExactly(older.id());
        assertThat(missing).containsExactly(newer);
    }

    @Test
    void aGrantedFishReplacesAnOlderCopyThatSwamInMeanwhile() {
        Simulation simulation = new Simulation(1);
        Fish older = Fish.hatch(simulation.random(), 1, "Reef");
        Fish newer = older.withGeneration(older.generation() + 1);
        List<Boolean> granted = new ArrayList<>();

        simulation
                .add("a1", "a")
                .running(() -> overlay -> {
                    CustodyHolder custody = new CustodyHolder(overlay, this);
                    custody.acquire(newer, true, granted::add);
                    custody.take(older);
                })
                .start();
        simulation.run(1_000);

        assertThat(granted).containsExactly(true);
        assertThat(givenUp).containsExactly(older.id());
    }
}
