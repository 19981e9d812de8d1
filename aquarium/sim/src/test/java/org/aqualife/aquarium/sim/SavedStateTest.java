package org.aqualife.aquarium.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.aqualife.aquarium.Arrival;
import org.aqualife.aquarium.fish.Fish;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.aquarium.saving.Disk;
import org.aqualife.aquarium.saving.NewerFormatException;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.aquarium.saving.Saver;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Entry;
import org.aqualife.overlay.Replica;
import org.aqualife.overlay.testkit.sim.Machine;
import org.junit.jupiter.api.Test;

class SavedStateTest {
    private final CheckedWorld world = CheckedWorld.settled(1, 20, 4);
    private final Machine tank = world.anyTank();
    private final MemoryDisk disk = world.diskOf(tank);

    private static List<FishId> ownFishOn(Disk disk) {
        try {
            return SavedState.load(disk).own().stream().map(Fish::id).toList();
        } catch (NewerFormatException e) {
            throw new AssertionError(e);
        }
    }

    private static Bytes changed(Bytes file, int index, int value) {
        byte[] bytes = file.toArray();
        bytes[index] = (byte) value;
        return Bytes.of(bytes);
    }

    @Test
    void aFishIsOnItsMakersDiskBeforeItIsBorn() {
        Set<FishId> earlier = Set.copyOf(world.born);
        Machine newcomer = world.add(1, "a").get(0);
        world.simulation.afterEveryStep(stepped -> {
            if (stepped == newcomer && world.of(newcomer).arrivals.contains(Arrival.BORN)) {
                assertThat(ownFishOn(world.diskOf(newcomer)))
                        .containsAll(world.of(newcomer).fish.stream()
                                .filter(fish -> !earlier.contains(fish))
                                .toList());
            }
        });

        newcomer.start();
        world.simulation.run(2_000);

        assertThat(world.of(newcomer).arrivals).contains(Arrival.BORN);
    }

    @Test
    void everyDamageToOneFileSetsThatFileAsideAndTheRestLoads() throws NewerFormatException {
        SavedState whole = SavedState.load(disk);
        Bytes own = disk.files().get("own.dat");
        assertThat(whole.own()).hasSize(CheckedWorld.FISH_PER_TANK);
        assertThat(whole.replicas()).isNotEmpty();

        for (int index = 0; index < own.size(); index++) {
            for (Bytes damaged : List.of(
                    changed(own, index, ~own.toArray()[index]), Bytes.of(Arrays.copyOf(own.toArray(), index)))) {
                disk.damaged().clear();
                disk.files().put("own.dat", damaged);

                SavedState rest = SavedState.load(disk);

                assertThat(disk.damaged()).containsOnlyKeys("own.dat");
                assertThat(rest)
                        .isEqualTo(new SavedState(
                                disk,
                                false,
                                List.of(),
                                whole.present(),
                                whole.removals(),
                                whole.replicas(),
                                List.of()));
            }
        }
    }

    @Test
    void aDamagedListOfOwnFishIsRebuiltFromTheOtherFiles() {
        CheckedWorld pair = CheckedWorld.settled(1, 20, 2);
        Machine maker = pair.anyTank();
        pair.simulation.run(6_000);
        List<FishId> own = ownFishOn(pair.diskOf(maker));
        maker.kill();
        pair.diskOf(maker).files().put("own.dat", Bytes.EMPTY);

        maker.start();
        pair.simulation.run(5_000);
        pair.close(maker);

        assertThat(ownFishOn(pair.diskOf(maker))).isNotEmpty().containsExactlyInAnyOrderElementsOf(own);
    }

    @Test
    void aTankWhoseFilesAreAllEmptyStartsAfresh() throws NewerFormatException {
        disk.files().replaceAll((name, content) -> Bytes.EMPTY);

        assertThat(SavedState.load(disk).firstUse()).isTrue();
    }

    @Test
    void aFileFromANewerReleaseIsRefusedAndNothingIsTouched() {
        byte[] newer = changed(disk.files().get("replicas.dat"), 4, 2).toArray();
        CRC32 crc = new CRC32();
        crc.update(newer, 0, newer.length - 4);
        disk.files()
                .put(
                        "replicas.dat",
                        Bytes.of(ByteBuffer.wrap(newer)
                                .putInt(newer.length - 4, (int) crc.getValue())
                                .array()));
        disk.files().put("own.dat", Bytes.ofText("whatever a later release keeps here"));
        Map<String, Bytes> before = Map.copyOf(disk.files());

        assertThatThrownBy(() -> SavedState.load(disk)).hasMessage("replicas.dat is from a newer Aqualife (format 2)");

        assertThat(disk.files()).isEqualTo(before);
    }

    @Test
    void aTankThatIsClosedBeforeItHasRestoredAnythingLosesNothingFromItsDisk() throws NewerFormatException {
        tank.kill();
        SavedState before = SavedState.load(disk);

        tank.start();
        world.simulation.run(1_400);
        world.close(tank);

        SavedState after = SavedState.load(disk);
        assertThat(after.present())
                .map(Fish::id)
                .containsAll(before.present().stream().map(Fish::id).toList());
        assertThat(after.replicas()).containsAll(before.replicas());
    }

    @Test
    void blocksAreSavedInFilesOfTheirOwnAndDeletedWithTheirReplica() throws NewerFormatException {
        Bytes picture = Bytes.ofText("a picture");
        Replica block = new Replica(Entry.forBlock(picture), picture);
        Saver saver = new Saver(SavedState.load(disk));

        saver.saveReplicas(List.of(block));
        world.flush(tank);
        assertThat(SavedState.load(disk).replicas()).containsExactly(block);

        saver.saveReplicas(List.of());
        world.flush(tank);
        assertThat(disk.files().keySet()).noneMatch(name -> name.startsWith("block-"));
    }
}
