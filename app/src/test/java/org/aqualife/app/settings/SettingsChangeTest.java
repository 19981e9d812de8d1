package org.aqualife.app.settings;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.settings.Preferences.NewPassphrase;
import org.aqualife.app.settings.Preferences.NoPassphrase;
import org.aqualife.app.settings.Preferences.Passphrase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SettingsChangeTest {
    private static final Passphrase OPEN = new NoPassphrase();

    @TempDir
    Path folder;

    @Test
    void onlyTheLinesOfChangedSettingsAreRewritten() throws Exception {
        String kept = "\uFEFF; Room 12 \r\n\r\n  Port=24800\r\n";
        Files.writeString(file(), kept + "bootstrap = a\r\nFULLSCREEN\r\nbootstrap = b", UTF_16LE);

        assertThat(save(SettingsFile.in(folder), wanted("\"Café\"", OPEN, "c, d:7")))
                .isEmpty();

        assertThat(Files.readString(file(), UTF_16LE))
                .isEqualTo(kept + "bootstrap = c\r\nbootstrap = d:7\r\nFULLSCREEN\r\nname = \"\"Café\"\"\r\n");
        assertThat(Settings.of(SettingsFile.in(folder)).name()).contains("\"Café\"");
    }

    @Test
    void whatIsClearedStaysClearedOverInheritedSettings() throws Exception {
        RawSettings inherited = InheritedSettings.read("interface = lo\nbootstrap = a\npassphrase-file = p");

        save(inherited, wanted("Reef", OPEN, ""));

        assertThat(Settings.of(SettingsFile.in(folder).over(inherited))).isEqualTo(Settings.of(RawSettings.NONE));
    }

    @Test
    void aFileThatWasBrokenMeanwhileIsLeftAlone() throws Exception {
        Files.writeString(file(), "nmae = half done");

        assertThat(save(RawSettings.NONE, wanted("Lagoon", OPEN, "")).orElseThrow())
                .contains("not saved", "nmae");
        assertThat(file()).hasContent("nmae = half done");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPassphraseIsReadableOnlyByItsOwnerAndGoesWhenItIsDropped() throws Exception {
        save(RawSettings.NONE, wanted("Reef", new NewPassphrase(" sesame "), ""));

        Path saved = Settings.of(SettingsFile.in(folder)).passphraseFile().orElseThrow();
        assertThat(saved).hasContent("sesame");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(saved)))
                .isEqualTo("rw-------");
        save(SettingsFile.in(folder), wanted("Reef", OPEN, ""));
        assertThat(saved.getParent()).isEmptyDirectory();
    }

    @Test
    void wrongValuesAreRefusedAndNothingIsWritten() {
        assertThatThrownBy(() -> save(RawSettings.NONE, wanted("Reef\ninterface = all", OPEN, "")))
                .hasMessageContaining("the name needs one line");
        assertThatThrownBy(() -> save(RawSettings.NONE, wanted("Reef", new NewPassphrase(" "), "")))
                .hasMessageContaining("needs a passphrase");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anotherTankInheritsTheWorldAndTheAdapterWhateverItsOwnFolderSays() throws Exception {
        Settings first = Settings.of(
                InheritedSettings.read("interface = lo\nworld = 水族館\nname = A\nport = 9\nkiosk\njoin = [::1]:5"));
        RawSettings own = InheritedSettings.read("interface = all\nworld = other\nbootstrap = a\npassphrase-file = p");

        Settings second = Settings.of(
                InheritedSettings.read(InheritedSettings.write(first, folder, new WindowBounds(1, 2, 3, 4), 2))
                        .over(own));

        assertThat(second)
                .usingRecursiveComparison()
                .comparingOnlyFields("adapter", "worldName", "passphraseFile", "bootstrap", "join")
                .isEqualTo(first);
        assertThat(second.name()).isEmpty();
        assertThat(second.port()).isEmpty();
        assertThat(second.window().kiosk()).isFalse();
    }

    private Optional<String> save(RawSettings inForce, Preferences wanted) throws Refusal {
        try (SettingsChange change = new SettingsChange(inForce, "Reef", wanted, folder)) {
            return change.save(RawSettings.NONE);
        }
    }

    private static Preferences wanted(String name, Passphrase passphrase, String servers) {
        return new Preferences(name, "aqualife", passphrase, servers, Optional.empty(), 0, Quality.AUTO, true);
    }

    private Path file() {
        return folder.resolve(SettingsFile.NAME);
    }
}
