package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.aqualife.aquarium.Arrival;
import org.aqualife.aquarium.Departure;
import org.aqualife.aquarium.encoding.Decoder;
import org.aqualife.aquarium.encoding.Encoder;
import org.aqualife.aquarium.encoding.TankMessage;
import org.aqualife.aquarium.water.Crossing;
import org.aqualife.aquarium.water.Pose;
import org.aqualife.aquarium.water.Side;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.host.Message;
import org.aqualife.overlay.peer.Payload;
import org.aqualife.overlay.testkit.sim.Machine;
import org.aqualife.overlay.testkit.sim.Seeds;
import org.aqualife.overlay.testkit.sim.Sent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandOverTest {
    private static Predicate<Sent> carries(Class<? extends TankMessage> type) {
        return sent -> sent.message() instanceof Payload payload
                && TankMessage.decode(payload.content())
                        .filter(type::isInstance)
                        .isPresent();
    }

    @Test
    void fishSwimThroughEveryTank() {
        CheckedWorld world = new CheckedWorld(1, 20);
        world.forbidDoubles();
        List<Machine> tanks = world.start(5, "a");

        world.simulation.run(10_000);

        for (Machine tank : tanks) {
            assertThat(world.of(tank).arrivals).contains(Arrival.ARRIVED);
            assertThat(world.of(tank).departures).containsOnly(Departure.LEFT);
        }
        assertThat(world.born).hasSize(20);
        world.awaitEveryFishOnce(100);
    }

    @Test
    void aFishThatLeavesOnTheRightSwimsInOnTheLeftOfTheNextTankAtTheSameHeight() {
        CheckedWorld world = new CheckedWorld(1, 1);
        List<Machine> tanks = world.start(3, "a");
        List<Sent> trace = world.simulation.recordMessages();
        Predicate<Sent> rightwards =
                carries(TankMessage.Offer.class).and(sent -> sent.from() == tanks.get(0) && sent.to() == tanks.get(1));

        world.simulation.runUntil(300_000, "a fish crosses", () -> {
            // As a window does. Unwatched, the tank would take longer steps.
            world.of(tanks.get(1)).aquarium.snapshot();
            return trace.stream().anyMatch(rightwards);
        });
        world.simulation.run(60);

        Payload payload = (Payload)
                trace.stream().filter(rightwards).findFirst().orElseThrow().message();
        Crossing left =
                ((TankMessage.Offer) TankMessage.decode(payload.content()).orElseThrow()).crossing();
        Pose arrived = world.of(tanks.get(1)).aquarium.snapshot().fish().stream()
                .filter(sighting -> sighting.fish().equals(left.fish()))
                .findFirst()
                .orElseThrow()
                .pose();
        assertThat(left.side()).isEqualTo(Side.RIGHT);
        assertThat(arrived.x()).isLessThan(0.05f);
        assertThat(arrived.y()).isBetween(left.pose().y() - 0.01f, left.pose().y() + 0.01f);
    }

    @Test
    void aTankThatHasHandedAFishOverIsNotToldSoByItsRoot() {
        CheckedWorld world = CheckedWorld.settled(1, 1, 5);
        List<Sent> trace = world.simulation.recordMessages();

        world.simulation.run(120_000);

        assertThat(trace).filteredOn(carries(TankMessage.Offer.class)).hasSizeGreaterThan(20);
        assertThat(trace).filteredOn(carries(TankMessage.CustodyUpdate.class)).isEmpty();
    }

    @Test
    void aTankThatIsAloneKeepsItsFish() {
        CheckedWorld world = new CheckedWorld(1, 20);
        Machine tank = world.start(1, "a").get(0);

        world.simulation.run(30_000);

        assertThat(world.of(tank).neighbours).containsExactly("a1 a1");
        assertThat(world.of(tank).departures).isEmpty();
        assertThat(world.of(tank).aquarium.snapshot().alone()).isTrue();
    }

    @Test
    void noFishLeavesByASideThatIsUnderRepair() {
        CheckedWorld world = new CheckedWorld(1, 20);
        List<Machine> tanks = world.start(4, "a");
        world.simulation.setRelaying(false);
        world.simulation.weather().cut(tanks.get(0), tanks.get(1));
        world.simulation.run(6_000);
        assertThat(world.of(tanks.get(1)).neighbours).last().isEqualTo("null " + tanks.get(2));
        List<Sent> trace = world.simulation.recordMessages();
        Set<Bytes> alreadyOffered = new HashSet<>();
        world.simulation.run(1_500);
        trace.stream()
                .filter(carries(TankMessage.Offer.class))
                .forEach(sent -> alreadyOffered.add(((Payload) sent.message()).content()));

        world.simulation.run(30_000);

        assertThat(trace.stream().filter(carries(TankMessage.Offer.class)).filter(sent -> sent.from() == tanks.get(1)))
                .anyMatch(sent -> sent.to() == tanks.get(2))
                .noneMatch(sent ->
                        sent.to() == tanks.get(0) && !alreadyOffered.contains(((Payload) sent.message()).content()));
    }

    @Test
    void fishStopSwimmingIntoALinkThatHasJustBroken() {
        CheckedWorld world = new CheckedWorld(1, 20);
        List<Machine> tanks = world.start(4, "a");
        List<Sent> trace = world.simulation.recordMessages();
        Predicate<Sent> offer =
                carries(TankMessage.Offer.class).and(sent -> sent.from() == tanks.get(0) && sent.to() == tanks.get(1));
        world.simulation.weather().drop(offer);

        world.simulation.run(60_000);

        long first = trace.stream().filter(offer).findFirst().orElseThrow().time();
        Map<Message, Long> firstSent = new HashMap<>();
        trace.stream().filter(offer).forEach(sent -> firstSent.putIfAbsent(sent.message(), sent.time()));
        assertThat(firstSent.values()).allMatch(time -> time < first + 500);
    }

    @ParameterizedTest
    @ValueSource(classes = {TankMessage.Offer.class, TankMessage.Reply.class, TankMessage.Receipt.class})
    void losingEveryNoteOfOneKindForAWhileNeitherLosesNorDoublesAFish(Class<? extends TankMessage> kind) {
        CheckedWorld world = new CheckedWorld(1, 20);
        world.forbidDoubles();
        world.start(4, "a");

        Runnable mend = world.simulation.weather().drop(carries(kind));
        world.simulation.run(10_000);
        mend.run();

        world.awaitEveryFishOnce(1_500);
        world.simulation.run(5_000);
    }

    @Test
    void anOfferThatIsReplayedLongAfterChangesNothing() {
        CheckedWorld world = new CheckedWorld(1, 20);
        world.forbidDoubles();
        world.start(3, "a");
        List<Sent> trace = world.simulation.recordMessages();
        world.simulation.run(20_000);
        List<Sent> offers =
                trace.stream().filter(carries(TankMessage.Offer.class)).toList();
        assertThat(offers).hasSizeGreaterThan(20);

        for (Sent offer : offers) {
            offer.to()
                    .drive(peer ->
                            peer.receive(world.simulation.now(), offer.from().contact(), offer.message()));
        }

        world.awaitEveryFishOnce(100);
    }

    @Test
    void aTankThatIsClosedHandsItsFishToItsNeighbours() {
        CheckedWorld world = new CheckedWorld(1, 1);
        world.forbidDoubles();
        Machine leaver = world.start(3, "a").get(1);

        leaver.leave();

        world.simulation.runUntil(200, "it has left", () -> !leaver.isRunning());
        assertThat(world.of(leaver).fish).isEmpty();
        world.awaitEveryFishOnce(0);
    }

    @Test
    void twoNeighboursThatCloseTogetherLeaveAllFishWithTheThird() {
        Seeds.each(20, seed -> {
            CheckedWorld world = new CheckedWorld(seed, 20);
            world.forbidDoubles();
            List<Machine> tanks = world.start(3, "a");

            tanks.get(0).leave();
            tanks.get(1).leave();
            world.simulation.run(1_100);

            assertThat(world.of(tanks.get(2)).fish).isEqualTo(world.born);
        });
    }

    @Test
    void joinsLeavesAndLostMessagesNeverPutAFishInTwoTanksOrLoseOne() {
        Seeds.each(15, seed -> {
            CheckedWorld world = new CheckedWorld(seed, 20);
            RandomGenerator random = world.simulation.random();
            world.forbidDoubles();
            world.start(random.nextInt(3, 9), "a");
            world.simulation.weather().setMessageLoss(0.05);

            for (int change = 0; change < 10; change++) {
                List<Machine> running = world.simulation.running();
                if (running.size() > 2 && random.nextBoolean()) {
                    running.get(random.nextInt(running.size())).leave();
                } else {
                    world.add(1, "a").get(0).start();
                }
                world.simulation.run(random.nextLong(1_100, 3_000));
            }

            world.simulation.weather().clear();
            world.awaitEveryFishOnce(5_000);
        });
    }

    @Test
    void aNameThatIsNotUtf8IsRefusedBecauseItCouldNotBePassedOn() {
        Bytes notText =
                new Encoder().putBytes(Bytes.of(new byte[] {'a', (byte) 0xFF})).toBytes();

        assertThatThrownBy(() -> new Decoder(notText).getText()).hasMessageContaining("UTF-8");
    }

    @Test
    void damagedAndUnknownNotesAreIgnored() {
        CheckedWorld world = new CheckedWorld(1, 1);
        List<Machine> tanks = world.start(2, "a");
        RandomGenerator random = new SplittableRandom(1);
        List<Sent> trace = world.simulation.recordMessages();
        world.simulation.runUntil(
                300_000, "a fish crosses", () -> trace.stream().anyMatch(carries(TankMessage.Offer.class)));
        byte[] offer = ((Payload) trace.stream()
                        .filter(carries(TankMessage.Offer.class))
                        .findFirst()
                        .orElseThrow()
                        .message())
                .content()
                .toArray();
        for (int length = 0; length < offer.length / 2; length++) {
            Payload cut = new Payload(Bytes.of(Arrays.copyOf(offer, length)));
            tanks.get(0)
                    .drive(peer ->
                            peer.receive(world.simulation.now(), tanks.get(1).contact(), cut));
        }

        for (int message = 0; message < 5_000; message++) {
            byte[] noise = new byte[random.nextInt(120)];
            random.nextBytes(noise);
            if (noise.length > 0) {
                noise[0] &= 15;
            }
            tanks.get(0)
                    .drive(peer ->
                            peer.receive(world.simulation.now(), tanks.get(1).contact(), new Payload(Bytes.of(noise))));
        }

        assertThat(world.of(tanks.get(0)).fish).isSubsetOf(world.born);
        world.awaitEveryFishOnce(100);
    }
}
