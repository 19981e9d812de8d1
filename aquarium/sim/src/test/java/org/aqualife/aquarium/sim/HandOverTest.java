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
        Reef reef = new Reef(1, 20);
        reef.forbidDoubles();
        List<Machine> tanks = reef.start(5, "a");

        reef.simulation.run(10_000);

        for (Machine tank : tanks) {
            assertThat(reef.of(tank).arrivals).contains(Arrival.ARRIVED);
            assertThat(reef.of(tank).departures).containsOnly(Departure.LEFT);
        }
        assertThat(reef.born).hasSize(20);
        reef.awaitEveryFishOnce(100);
    }

    @Test
    void aFishThatLeavesOnTheRightSwimsInOnTheLeftOfTheNextTankAtTheSameHeight() {
        Reef reef = new Reef(1, 1);
        List<Machine> tanks = reef.start(3, "a");
        List<Sent> trace = reef.simulation.recordMessages();
        Predicate<Sent> rightwards =
                carries(TankMessage.Offer.class).and(sent -> sent.from() == tanks.get(0) && sent.to() == tanks.get(1));

        reef.simulation.runUntil(300_000, "a fish crosses", () -> {
            // As a window does. Unwatched, the tank would take longer steps.
            reef.of(tanks.get(1)).aquarium.snapshot();
            return trace.stream().anyMatch(rightwards);
        });
        reef.simulation.run(60);

        Payload payload = (Payload)
                trace.stream().filter(rightwards).findFirst().orElseThrow().message();
        Crossing left =
                ((TankMessage.Offer) TankMessage.decode(payload.content()).orElseThrow()).crossing();
        Pose arrived = reef.of(tanks.get(1)).aquarium.snapshot().fish().stream()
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
        Reef reef = Reef.settled(1, 1, 5);
        List<Sent> trace = reef.simulation.recordMessages();

        reef.simulation.run(120_000);

        assertThat(trace).filteredOn(carries(TankMessage.Offer.class)).hasSizeGreaterThan(20);
        assertThat(trace).filteredOn(carries(TankMessage.CustodyUpdate.class)).isEmpty();
    }

    @Test
    void aTankThatIsAloneKeepsItsFish() {
        Reef reef = new Reef(1, 20);
        Machine tank = reef.start(1, "a").get(0);

        reef.simulation.run(30_000);

        assertThat(reef.of(tank).neighbours).containsExactly("a1 a1");
        assertThat(reef.of(tank).departures).isEmpty();
        assertThat(reef.of(tank).aquarium.snapshot().alone()).isTrue();
    }

    @Test
    void noFishLeavesByASideThatIsUnderRepair() {
        Reef reef = new Reef(1, 20);
        List<Machine> tanks = reef.start(4, "a");
        reef.simulation.setRelaying(false);
        reef.simulation.weather().cut(tanks.get(0), tanks.get(1));
        reef.simulation.run(6_000);
        assertThat(reef.of(tanks.get(1)).neighbours).last().isEqualTo("null " + tanks.get(2));
        List<Sent> trace = reef.simulation.recordMessages();
        Set<Bytes> alreadyOffered = new HashSet<>();
        reef.simulation.run(1_500);
        trace.stream()
                .filter(carries(TankMessage.Offer.class))
                .forEach(sent -> alreadyOffered.add(((Payload) sent.message()).content()));

        reef.simulation.run(30_000);

        assertThat(trace.stream().filter(carries(TankMessage.Offer.class)).filter(sent -> sent.from() == tanks.get(1)))
                .anyMatch(sent -> sent.to() == tanks.get(2))
                .noneMatch(sent ->
                        sent.to() == tanks.get(0) && !alreadyOffered.contains(((Payload) sent.message()).content()));
    }

    @Test
    void fishStopSwimmingIntoALinkThatHasJustBroken() {
        Reef reef = new Reef(1, 20);
        List<Machine> tanks = reef.start(4, "a");
        List<Sent> trace = reef.simulation.recordMessages();
        Predicate<Sent> offer =
                carries(TankMessage.Offer.class).and(sent -> sent.from() == tanks.get(0) && sent.to() == tanks.get(1));
        reef.simulation.weather().drop(offer);

        reef.simulation.run(60_000);

        long first = trace.stream().filter(offer).findFirst().orElseThrow().time();
        Map<Message, Long> firstSent = new HashMap<>();
        trace.stream().filter(offer).forEach(sent -> firstSent.putIfAbsent(sent.message(), sent.time()));
        assertThat(firstSent.values()).allMatch(time -> time < first + 500);
    }

    @ParameterizedTest
    @ValueSource(classes = {TankMessage.Offer.class, TankMessage.Reply.class, TankMessage.Receipt.class})
    void losingEveryNoteOfOneKindForAWhileNeitherLosesNorDoublesAFish(Class<? extends TankMessage> kind) {
        Reef reef = new Reef(1, 20);
        reef.forbidDoubles();
        reef.start(4, "a");

        Runnable mend = reef.simulation.weather().drop(carries(kind));
        reef.simulation.run(10_000);
        mend.run();

        reef.awaitEveryFishOnce(1_500);
        reef.simulation.run(5_000);
    }

    @Test
    void anOfferThatIsReplayedLongAfterChangesNothing() {
        Reef reef = new Reef(1, 20);
        reef.forbidDoubles();
        reef.start(3, "a");
        List<Sent> trace = reef.simulation.recordMessages();
        reef.simulation.run(20_000);
        List<Sent> offers =
                trace.stream().filter(carries(TankMessage.Offer.class)).toList();
        assertThat(offers).hasSizeGreaterThan(20);

        for (Sent offer : offers) {
            offer.to()
                    .drive(peer ->
                            peer.receive(reef.simulation.now(), offer.from().contact(), offer.message()));
        }

        reef.awaitEveryFishOnce(100);
    }

    @Test
    void aTankThatIsClosedHandsItsFishToItsNeighbours() {
        Reef reef = new Reef(1, 1);
        reef.forbidDoubles();
        Machine leaver = reef.start(3, "a").get(1);

        leaver.leave();

        reef.simulation.runUntil(200, "it has left", () -> !leaver.isRunning());
        assertThat(reef.of(leaver).fish).isEmpty();
        reef.awaitEveryFishOnce(0);
    }

    @Test
    void twoNeighboursThatCloseTogetherLeaveAllFishWithTheThird() {
        Seeds.each(20, seed -> {
            Reef reef = new Reef(seed, 20);
            reef.forbidDoubles();
            List<Machine> tanks = reef.start(3, "a");

            tanks.get(0).leave();
            tanks.get(1).leave();
            reef.simulation.run(1_100);

            assertThat(reef.of(tanks.get(2)).fish).isEqualTo(reef.born);
        });
    }

    @Test
    void joinsLeavesAndLostMessagesNeverPutAFishInTwoTanksOrLoseOne() {
        Seeds.each(15, seed -> {
            Reef reef = new Reef(seed, 20);
            RandomGenerator random = reef.simulation.random();
            reef.forbidDoubles();
            reef.start(random.nextInt(3, 9), "a");
            reef.simulation.weather().setMessageLoss(0.05);

            for (int change = 0; change < 10; change++) {
                List<Machine> running = reef.simulation.running();
                if (running.size() > 2 && random.nextBoolean()) {
                    running.get(random.nextInt(running.size())).leave();
                } else {
                    reef.add(1, "a").get(0).start();
                }
                reef.simulation.run(random.nextLong(1_100, 3_000));
            }

            reef.simulation.weather().clear();
            reef.awaitEveryFishOnce(5_000);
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
        Reef reef = new Reef(1, 1);
        List<Machine> tanks = reef.start(2, "a");
        RandomGenerator random = new SplittableRandom(1);
        List<Sent> trace = reef.simulation.recordMessages();
        reef.simulation.runUntil(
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
                            peer.receive(reef.simulation.now(), tanks.get(1).contact(), cut));
        }

        for (int message = 0; message < 5_000; message++) {
            byte[] noise = new byte[random.nextInt(120)];
            random.nextBytes(noise);
            if (noise.length > 0) {
                noise[0] &= 15;
            }
            tanks.get(0)
                    .drive(peer ->
                            peer.receive(reef.simulation.now(), tanks.get(1).contact(), new Payload(Bytes.of(noise))));
        }

        assertThat(reef.of(tanks.get(0)).fish).isSubsetOf(reef.born);
        reef.awaitEveryFishOnce(100);
    }
}
