package org.aqualife.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.aqualife.aquarium.Aquarium;
import org.aqualife.aquarium.custody.Custody;
import org.aqualife.aquarium.encoding.TankMessage;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.sim.SimulatedTank;
import org.aqualife.aquarium.wall.WallNoteTarget;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.loop.Timing;
import org.aqualife.overlay.net.wire.MessageTarget;
import org.aqualife.overlay.peer.Payload;
import org.aqualife.overlay.store.StoreMessage;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A member is trusted not to lie, so the ring may suffer from these messages. But no tank may fail on one. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SenselessMemberTest {
    private static final int MESSAGES = 300;

    @Test
    void noMessageOfTheOverlayMakesATankThrow() {
        Seeds.each(4, seed -> endure(seed, values -> MessageTarget.message(values, values.oneOf(MessageTarget.TYPES))));
    }

    @Test
    void noNoteOrRecordOfAFishMakesATankThrow() {
        Seeds.each(4, seed -> endure(seed, SenselessMemberTest::note));
    }

    @Test
    void aWalkThatNamesATankUnderAnOldKeyEnds() {
        Simulation simulation = new Simulation(1);
        SimulatedTank tank = FuzzedTanks.start(simulation, 1, 0).get(0);
        simulation.run(100);
        Contact self = tank.machine().contact();
        Contact before = new Contact(self.id(), new Key(1, 1), "", List.of());
        Contact member = new Contact(new PeerId(1, 1), new Key(1, 2), "", List.of());
        long sent = simulation.now();

        tank.machine().drive(peer -> peer.receive(sent, member, new Payload(WallNoteTarget.walk(self, before))));
        simulation.run(100);

        assertThat(tank.aquarium().snapshot().takenAtMillis()).isGreaterThan(sent);
    }

    @Test
    void fishThatAreAllFoundLostAtOnceAreRevivedOnlyAsFarAsThereIsRoom() {
        Simulation simulation = new Simulation(1);
        SimulatedTank tank = FuzzedTanks.start(simulation, 1, 0).get(0);
        Contact gone = new Contact(new PeerId(1, 1), new Key(1, 2), "gone", List.of(new Address("nowhere", 1)));
        for (int i = 0; i < 2 * Aquarium.MAX_FISH + 100; i++) {
            Custody record = new Custody.Held(Fish.hatch(simulation.random(), 1, "gone"), gone, false);
            tank.machine()
                    .drive(peer ->
                            peer.receive(simulation.now(), gone, new StoreMessage.Write(1, record.toEntry(), false)));
        }

        simulation.runUntil(
                30_000, "fish are revived", () -> !tank.aquarium().fish().isEmpty());

        assertThat(tank.aquarium().fish()).hasSize(2 * Aquarium.MAX_FISH);
    }

    /** What the aquarium gets to see. */
    static Message note(Nonsense values) {
        return switch (values.random().nextInt(4)) {
            case 0 -> values.of(StoreMessage.Write.class);
            case 1 -> new Payload(Bytes.of(new WallNoteTarget().sample(values)));
            default -> new Payload(values.of(TankMessage.class).encode());
        };
    }

    private static void endure(long seed, Function<Nonsense, Message> script) {
        Simulation simulation = new Simulation(seed);
        List<SimulatedTank> tanks = FuzzedTanks.start(simulation, 1 + (int) (seed % 4), 3);
        simulation.run(2_000);
        for (int sent = 0; sent < MESSAGES; sent++) {
            Nonsense values = new Nonsense(
                    simulation.random(),
                    tanks.stream().map(tank -> tank.machine().contact()).toList(),
                    tanks.stream()
                            .flatMap(tank -> tank.aquarium().ownFish().stream())
                            .toList());
            SimulatedTank tank = values.oneOf(tanks);
            Contact from = values.of(Contact.class);
            Message message = script.apply(values);
            if (sent % 10 == 0) {
                tank.machine().execute(() -> {
                    tank.aquarium().wall().survey(survey -> {});
                    tank.aquarium().census(census -> {});
                });
                tank.machine().drive(peer -> peer.overhear(simulation.now(), from, message));
            }
            tank.machine().drive(peer -> peer.receive(simulation.now(), from, message));
            simulation.run(values.random().nextInt(30));
        }
        simulation.run(5_000);

        List<Long> before = tanks.stream()
                .map(tank -> tank.aquarium().snapshot().takenAtMillis())
                .toList();
        simulation.run(100);
        for (int i = 0; i < tanks.size(); i++) {
            assertThat(tanks.get(i).aquarium().snapshot().takenAtMillis())
                    .as("the water moves on")
                    .isGreaterThan(before.get(i));
        }
        tanks.forEach(tank -> tank.machine().leave());
        simulation.run(Timing.LEAVE_LIMIT);
        tanks.forEach(FuzzedTanks::assertThatFilesLoad);
    }
}
