package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.aqualife.aquarium.AquariumSettings;
import org.aqualife.aquarium.Ecosystem;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.wall.Survey;
import org.aqualife.overlay.testkit.check.PerfectRing;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The simulated world as a program would use it: through the handle of a tank. */
class SimulatedTankTest {
    private final Simulation simulation = new Simulation(1);
    private final SimulatedWorld world = new SimulatedWorld(simulation, new AquariumSettings(2, 1, Ecosystem.CALM, 0));
    private final SimulatedTank tank = world.add(2, "a").get(0);

    @BeforeEach
    void threeTanksRunInTwoSubnets() {
        world.add(1, "b");
        simulation.machines().forEach(machine -> machine.start());
        PerfectRing.await(simulation, 10_000);
        simulation.run(3_000);
    }

    private <T> T await(CompletableFuture<T> answer) {
        simulation.runUntil(5_000, "there is an answer", answer::isDone);
        return answer.join();
    }

    @Test
    void theHandleShowsTheTankAndItsWorld() {
        assertThat(tank.snapshot().alone()).isFalse();
        assertThat(await(tank.survey()).members()).hasSize(3);
        assertThat(await(tank.view()).self()).isEqualTo(tank.machine().contact());

        tank.tell(aquarium -> aquarium.wall().identify());

        simulation.runUntil(1_000, "it shows its number", () -> tank.shownNumber() > 0);
    }

    @Test
    void aRestartKeepsTheFishAndTheSeat() {
        List<Fish> own = await(tank.ownFish());
        long seat = tank.machine().contact().key().seat();
        Survey survey = await(tank.survey());
        int other = 3
                - survey.positionOf(survey.member(tank.machine().contact().id()).orElseThrow());
        tank.tell(aquarium -> aquarium.wall().move(tank.machine().contact().id(), other, ordered -> {}));
        simulation.run(3_000);
        long moved = tank.machine().contact().key().seat();

        tank.machine().kill();
        tank.machine().start();

        assertThat(tank.machine().contact().key().seat()).isEqualTo(moved).isNotEqualTo(seat);
        assertThat(await(tank.ownFish()).stream().map(Fish::id))
                .hasSize(2)
                .containsExactlyElementsOf(own.stream().map(Fish::id).toList());
    }

    @Test
    void aTankThatIsOfflineIsAloneUntilItComesBack() {
        tank.setOffline(true);
        simulation.runUntil(30_000, "it is alone", () -> tank.snapshot().alone());

        tank.setOffline(false);
        PerfectRing.await(simulation, 30_000);
    }

    @Test
    void aQuestionFailsIfItThrowsOrTheTankHasStopped() {
        assertThat(tank.<Object>ask((aquarium, answer) -> {
                    throw new IllegalArgumentException();
                }))
                .isCompletedExceptionally();

        tank.machine().kill();
        CompletableFuture<Survey> unanswered = tank.survey();
        simulation.run(20_000);

        assertThat(unanswered).isCompletedExceptionally();
    }
}
