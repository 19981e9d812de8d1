package org.aqualife.app.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.aqualife.app.console.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataFolderTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path path;

    @Test
    void theIdentityAndTheGeneratedNameAreKeptFromRunToRun() throws Refusal {
        DataFolder first = runOnce(path.resolve("not/there/yet"));
        DataFolder second = runOnce(path.resolve("not/there/yet"));

        assertThat(second.identity()).isEqualTo(first.identity());
        assertThat(runOnce(path).identity()).isNotEqualTo(first.identity());
        assertThat(warnings).isEmpty();
    }

    @Test
    void aFolderOfTheFirstFormatOpens() throws Exception {
        Files.writeString(
                path.resolve("identity.json"),
                "{\"format\": 1, \"id\": \"ffffffffffffffff\", \"seat\": \"000000000000002a\", \"name\": \"珊瑚礁\"}");

        assertThat(runOnce(path).identity()).isEqualTo(new Identity(-1, 42, "珊瑚礁"));
    }

    @Test
    void aStartThatFailsSavesNoIdentity() throws Refusal {
        DataFolder.take(path, warnings::add).close();

        assertThat(path.resolve("identity.json")).doesNotExist();
    }

    @Test
    void furtherTanksTakeTheFirstFreeSlot() throws Refusal {
        try (DataFolder first = DataFolder.takeFreeSlot(path, warnings::add)) {
            DataFolder second = DataFolder.takeFreeSlot(path, warnings::add);
            try (DataFolder third = DataFolder.takeFreeSlot(path, warnings::add)) {
                second.close();
                try (DataFolder again = DataFolder.takeFreeSlot(path, warnings::add)) {
                    assertThat(List.of(first.path(), second.path(), third.path(), again.path()))
                            .containsExactly(path, path.resolve("tank-2"), path.resolve("tank-3"), second.path());
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\0\0\0\0",
                "[]",
                "{}",
                "{\"format\": \"one\"}",
                "{\"format\": 1, \"id\": \"1\", \"seat\": \"2\", \"name\": \"Cut sho",
                "{\"format\": 1, \"id\": \"1\", \"name\": \"No seat\"}",
                "{\"format\": 1, \"id\": \"1\", \"seat\": \"2\", \"name\": null}"
            })
    void aDamagedIdentityIsSetAsideWithAMessage(String damaged) throws Exception {
        Files.writeString(path.resolve("identity.damaged-1.json"), "earlier");
        Files.writeString(path.resolve("identity.json"), damaged);

        Identity fresh = runOnce(path).identity();

        assertThat(runOnce(path).identity()).isEqualTo(fresh);
        assertThat(path.resolve("identity.damaged-1.json")).hasContent("earlier");
        assertThat(path.resolve("identity.damaged-2.json")).hasContent(damaged);
        assertThat(warnings).singleElement().asString().contains("damaged", "identity.damaged-2.json");
    }

    @Test
    void aFolderFromANewerReleaseIsRefusedUntouched() throws IOException {
        String newer = "{\"format\": 2, \"id\": {\"of\": [\"another\", \"shape\"]}}";
        Path file = Files.writeString(path.resolve("identity.json"), newer);

        assertThatThrownBy(() -> runOnce(path)).isInstanceOf(Refusal.class).hasMessageContaining("newer Aqualife");

        assertThat(path.toFile().list()).containsExactly("identity.json");
        assertThat(file).hasContent(newer);
    }

    @Test
    void aFolderThatCannotBeMadeCostsOneWarning() throws Exception {
        Path file = Files.createFile(path.resolve("file"));

        DataFolder folder = runOnce(file.resolve("below"));

        assertThat(folder.isWritable()).isFalse();
        assertThat(warnings).singleElement().asString().contains("below", "saves nothing");
    }

    @Test
    void aSaveThatFailsCostsOneWarningAndLeavesNoHalfFile() throws Exception {
        Files.createDirectory(path.resolve("identity.json.new"));

        runOnce(path);

        assertThat(path.resolve("identity.json")).doesNotExist();
        assertThat(warnings).singleElement().asString().contains("saves nothing");
    }

    @Test
    void aFileIsNoDataFolder() throws IOException {
        Path file = Files.createFile(path.resolve("file"));

        assertThatThrownBy(() -> runOnce(file)).isInstanceOf(Refusal.class).hasMessageContaining("is a file");
    }

    private DataFolder runOnce(Path where) throws Refusal {
        try (DataFolder folder = DataFolder.take(where, warnings::add)) {
            folder.markUsed();
            folder.flush(Duration.ofMinutes(1));
            return folder;
        }
    }
}
