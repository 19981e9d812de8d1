package org.aqualife.app.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.folder.Trouble.Kind;
import org.aqualife.overlay.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file in the place of a folder stands for a disk that is full or read-only. */
class DiskTroubleTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Bytes FISH = Bytes.ofText("fish");

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @TempDir
    Path path;

    @Test
    void aFolderThatCannotBeMadeIsShownUntilItCanAndThenGetsEverything() throws Exception {
        Path disk = Files.createFile(path.resolve("disk"));
        try (DataFolder folder = take(disk.resolve("data"))) {
            Path own = folder.of("reef").resolve("own.dat");
            folder.markUsed();
            folder.save(own, FISH, () -> {});
            folder.catchUp(PATIENCE);
            assertThat(folder.troubles()).map(Trouble::kind).containsExactly(Kind.NOT_SAVING);

            Files.delete(disk);

            await().atMost(PATIENCE).until(() -> folder.troubles().isEmpty());
            assertThat(own).hasContent("fish");
            assertThat(new IdentityFile(folder.path()).read()).isEqualTo(new IdentityFile.Sound(folder.identity()));
            assertThat(warnings).hasSize(1);
        }
    }

    @Test
    void aDiskThatAppearsLateWithATanksFilesIsNotWrittenOver() throws Exception {
        Path disk = Files.createFile(path.resolve("disk"));
        Path own = disk.resolve("data/worlds/" + SampleFolder.LABEL + "/own.dat");
        try (DataFolder folder = take(disk.resolve("data"))) {
            Files.delete(disk);
            SampleFolder.copyTo(folder.path());
            byte[] before = Files.readAllBytes(own);

            folder.markUsed();
            folder.save(own, FISH, () -> {});
            folder.catchUp(PATIENCE);

            assertThat(own).hasBinaryContent(before);
            assertThat(folder.troubles()).singleElement().asString().contains("until it is started again");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"identity.json", "worlds", "worlds/reef", "worlds/reef/own.dat"})
    void anEmptyFileIsShownAsDamageAndMended(String name) throws Exception {
        Files.createDirectories(path.resolve(name).getParent());
        Files.createFile(path.resolve(name));

        assertThat(runOnce()).singleElement().satisfies(trouble -> {
            assertThat(trouble.kind()).isEqualTo(Kind.FILE_DAMAGED);
            assertThat(trouble.message()).startsWith(path.resolve(name) + " is damaged");
        });
        assertThat(path.resolve("worlds/reef/other.dat")).hasContent("fish");
        assertThat(runOnce()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"identity.json.new", "window.txt.new", "settings.txt.new", "private/passphrase17.new"})
    void whatWasHalfWrittenIsRemovedButNoFileOfTheUsers(String name) throws Exception {
        runOnce();
        Files.createDirectories(path.resolve(name).getParent());
        Path draft = Files.createFile(path.resolve(name));
        Path users = Files.createFile(path.resolve("notes.new"));

        runOnce();

        assertThat(draft).doesNotExist();
        assertThat(users).exists();
    }

    private List<Trouble> runOnce() throws Refusal {
        try (DataFolder folder = take(path)) {
            WorldDisk disk = new WorldDisk(folder, "reef");
            disk.answerOn(Runnable::run);
            disk.load();
            folder.markUsed();
            disk.write("other.dat", FISH, () -> {});
            folder.flush(PATIENCE);
            return folder.troubles();
        }
    }

    private DataFolder take(Path where) throws Refusal {
        FolderLease lease = new SlotSearch(where, ComputerFingerprint.here(), SlotSearch.HEARTBEAT).take(false);
        return new DataFolder(lease, Duration.ofMillis(10), warnings::add);
    }
}
