package org.aqualife.app.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.CRC32;
import org.aqualife.app.console.Refusal;
import org.aqualife.aquarium.saving.SavedState;
import org.aqualife.overlay.Bytes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class WorldDiskTest {
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @TempDir
    Path path;

    private Path world;

    @BeforeEach
    void beginWithTheSample() throws IOException {
        SampleFolder.copyTo(path);
        world = path.resolve("worlds").resolve(SampleFolder.LABEL);
    }

    @Test
    void anotherWorldSeesNothingOfTheFirstAndLeavesItAlone() throws Exception {
        Map<String, Bytes> before = files();

        SavedState other = load("other");

        assertThat(other.firstUse()).isTrue();
        assertThat(List.of(other.own(), other.present(), other.replicas())).allMatch(List::isEmpty);
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void whatAKillLeftHalfWrittenIsIgnoredAndRemoved() throws Exception {
        Map<String, Bytes> before = files();
        Files.writeString(world.resolve("own.dat.new"), "AQL");
        Files.writeString(world.resolve("contacts.json.new"), "{");

        assertThat(load(SampleFolder.LABEL).own()).isNotEmpty();

        assertThat(files()).isEqualTo(before);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDamagedFileIsSetAsideWithOneMessageAndTheRestLoads() throws Exception {
        Files.writeString(world.resolve("present.dat"), "AQLF and rubbish");

        SavedState saved = load(SampleFolder.LABEL);
        load(SampleFolder.LABEL);

        assertThat(saved.present()).isEmpty();
        assertThat(List.of(saved.own(), saved.removals(), saved.replicas())).noneMatch(List::isEmpty);
        assertThat(world.resolve("present.damaged-1.dat")).hasContent("AQLF and rubbish");
        assertThat(warnings).singleElement().asString().contains("present.dat is damaged", "present.damaged-1.dat");
    }

    @Test
    void aFileThatCannotBeReadIsSetAsideRatherThanWrittenOver() throws Exception {
        Files.delete(world.resolve("own.dat"));
        Files.createDirectory(world.resolve("own.dat"));

        assertThat(load(SampleFolder.LABEL).present()).isNotEmpty();

        assertThat(world.resolve("own.damaged-1.dat")).exists();
        assertThat(warnings).hasSize(1);
    }

    @Test
    void oneFileFromANewerReleaseLeavesEveryFileUntouched() throws IOException {
        ByteBuffer newer = ByteBuffer.wrap(Files.readAllBytes(world.resolve("replicas.dat")));
        CRC32 crc = new CRC32();
        crc.update(newer.put(4, (byte) 99).array(), 0, newer.limit() - 4);
        Files.write(
                world.resolve("replicas.dat"),
                newer.putInt(newer.limit() - 4, (int) crc.getValue()).array());
        Files.writeString(world.resolve("own.dat"), "damaged");
        Files.writeString(world.resolve("contacts.json"), "damaged");
        Files.writeString(world.resolve("present.dat.new"), "a draft");
        Map<String, Bytes> before = files();

        assertThatThrownBy(() -> load(SampleFolder.LABEL))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("replicas.dat is from a newer Aqualife");

        assertThat(files()).isEqualTo(before);
    }

    @Test
    void aWriteIsAnsweredOnTheEventLoopEvenIfThatWasOverloaded() throws Exception {
        BlockingQueue<Runnable> loop = new LinkedBlockingQueue<>();
        AtomicBoolean overloaded = new AtomicBoolean(true);
        Runnable done = () -> {};
        try (DataFolder folder = DataFolder.take(path, warnings::add)) {
            WorldDisk disk = new WorldDisk(folder, "other");
            disk.answerOn(task -> {
                if (overloaded.getAndSet(false)) {
                    throw new RejectedExecutionException();
                }
                loop.add(task);
            });

            disk.write("one.dat", Bytes.ofText("one"), done);

            assertThat(loop.take()).isSameAs(done);
            assertThat(disk.names()).containsExactly("one.dat");
            assertThat(disk.read("one.dat")).contains(Bytes.ofText("one"));
        }
    }

    private SavedState load(String label) throws Refusal {
        try (DataFolder folder = DataFolder.take(path, warnings::add)) {
            ContactsFile.open(folder, label);
            SavedState saved = new WorldDisk(folder, label).load();
            folder.markUsed();
            return saved;
        }
    }

    private Map<String, Bytes> files() throws IOException {
        Map<String, Bytes> files = new TreeMap<>();
        for (String name : AtomicFiles.namesIn(world)) {
            files.put(name, Bytes.of(Files.readAllBytes(world.resolve(name))));
        }
        return files;
    }
}
