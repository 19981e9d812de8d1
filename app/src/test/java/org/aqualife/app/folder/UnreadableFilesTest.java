package org.aqualife.app.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.aqualife.app.settings.SettingsFile;
import org.aqualife.overlay.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A link to a disk that is not mounted stands for any file that cannot even be looked at for the moment. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege there")
class UnreadableFilesTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path path;

    @ParameterizedTest
    @ValueSource(strings = {"own.dat", "contacts.json"})
    void aWorldsFileIsSetAsideWithAMessageBeforeAnotherIsSaved(String name) throws Exception {
        Path file = unreadable("worlds/reef/" + name);

        try (DataFolder folder = DataFolder.take(path, warnings::add)) {
            ContactsFile.open(folder, "reef");
            new WorldDisk(folder, "reef").load();
            folder.markUsed();
            folder.save(file, Bytes.ofText("new"), () -> {});
            folder.flush(Duration.ofSeconds(30));
        }

        assertThat(file).hasContent("new");
        assertThat(file.resolveSibling(name.replace(".", ".damaged-1."))).isSymbolicLink();
        assertThat(warnings).singleElement().asString().contains(name);
    }

    @Test
    void anIdentityIsNotReplacedByANewOne() throws IOException {
        Path file = unreadable("identity.json");

        assertThatThrownBy(() -> DataFolder.take(path, warnings::add)).hasMessageContaining("cannot read the identity");
        assertThat(file).isSymbolicLink();
    }

    @Test
    void settingsAreNotTakenForTheDefaults() throws IOException {
        Path file = unreadable(SettingsFile.NAME);

        assertThatThrownBy(() -> SettingsFile.in(path)).hasMessageContaining("cannot read " + file);
    }

    private Path unreadable(String name) throws IOException {
        Path file = path.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.createSymbolicLink(file, path.resolve("unmounted/file"));
    }
}
