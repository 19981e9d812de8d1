package org.aqualife.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.settings.Arguments;
import org.aqualife.app.settings.RawSettings;
import org.aqualife.app.settings.Request;
import org.aqualife.app.settings.Settings;
import org.aqualife.app.settings.SettingsFile;
import org.aqualife.overlay.Address;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TankConfigurationTest {
    private final List<TankConfiguration> homes = new ArrayList<>();

    @TempDir
    Path usual;

    @TempDir
    Path other;

    @TempDir
    Path machineWide;

    private final TankConfiguration.Places places = new TankConfiguration.Places() {
        @Override
        public Path usual() {
            return usual;
        }

        @Override
        public Path machineWide() {
            return machineWide;
        }
    };

    @AfterEach
    void letGo() {
        homes.forEach(configuration -> configuration.folder().close());
    }

    @Test
    void aPreviewHasTheSettingsOfAFirstTankAndMakesNoFolder() throws Exception {
        Files.writeString(usual.resolve("settings.txt"), "world = lab\nport = 1\ndata-dir = moved\n");
        Request.Examine doctor = (Request.Examine) Arguments.parse("doctor", "--port=2", "--kiosk");

        Settings settings = Settings.of(TankConfiguration.preview(doctor.choices(), places));

        assertThat(settings.worldName()).isEqualTo("lab");
        assertThat(settings.port()).contains(2);
        assertThat(usual.resolve("moved")).doesNotExist();
    }

    @Test
    void theCommandLineWinsOverTheSettingsFile() throws Exception {
        write(usual, "name = File", "fish = 3", "headless = yes", "join = one", "join = two");

        Settings settings = settle("--name", "Typed", "--headless=false", "--join", "three:3")
                .settings();

        assertThat(settings.name()).contains("Typed");
        assertThat(settings.fish()).isEqualTo(3);
        assertThat(settings.headless()).isFalse();
        assertThat(settings.join()).containsExactly(new Address("three", 3));
    }

    @Test
    void machineWideSettingsHoldWhereNeitherTheUserNorTheCommandLineHasAny() throws Exception {
        write(machineWide, "world = lab", "passphrase-file = secret.txt", "fish = 1", "name = Desk 7");
        write(usual, "fish = 2", "name = Mine");

        Settings settings = settle("--name", "Typed").settings();

        assertThat(settings.worldName()).isEqualTo("lab");
        assertThat(settings.passphraseFile()).contains(machineWide.resolve("secret.txt"));
        assertThat(settings.fish()).isEqualTo(2);
        assertThat(settings.name()).contains("Typed");
        assertThat(settle("--data-dir", other.toString()).settings().worldName())
                .isEqualTo("lab");
        assertThat(Settings.of(TankConfiguration.preview(RawSettings.NONE, places))
                        .worldName())
                .isEqualTo("lab");
    }

    @Test
    void aMachineWideNameAndPortGoToTheFirstTankOnly() throws Exception {
        write(machineWide, "world = lab", "name = Desk 7", "port = 4000");

        Settings first = settle().settings();
        Settings second = settle().settings();

        assertThat(first.name()).contains("Desk 7");
        assertThat(second.worldName()).isEqualTo("lab");
        assertThat(second.name()).isEmpty();
        assertThat(second.port()).isEmpty();
    }

    @Test
    void theMachineWideFileCanMoveTheDataFolderAndStatusFollows() throws Exception {
        write(machineWide, "data-dir = " + other);

        assertThat(settle().folder().path()).isEqualTo(other);
        assertThat(TankConfiguration.candidates(RawSettings.NONE, places)).containsExactly(other);
    }

    @Test
    void aMistakeInTheMachineWideFileStopsTheStartAndNamesThatFile() throws IOException {
        write(machineWide, "wrold = lab");

        assertThatThrownBy(this::settle).hasMessageContaining(machineWide.resolve(SettingsFile.NAME) + ", line 1");
        assertThat(usual).isEmptyDirectory();
    }

    @Test
    void aSecondTankSharesTheWorldOfTheFirstButNotItsNameOrPort() throws Exception {
        write(usual, "name = First", "port = 4000", "world = lab", "interface = lo", "fish = 1");
        write(usual.resolve("tank-2"), "fish = 2");

        Settings first = settle().settings();
        Settings second = settle().settings();

        assertThat(first.name()).contains("First");
        assertThat(second.worldName()).isEqualTo("lab");
        assertThat(second.adapter()).contains("lo");
        assertThat(second.fish()).isEqualTo(2);
        assertThat(second.name()).isEmpty();
        assertThat(second.port()).isEmpty();
    }

    @Test
    void aFolderNamedOnTheCommandLineOwesNothingToTheUsualOne() throws Exception {
        write(usual, "world = lab");
        write(other, "fish = 2");

        Settings settings = settle("--data-dir", other.toString()).settings();

        assertThat(settings.fish()).isEqualTo(2);
        assertThat(settings.worldName()).isNotEqualTo("lab");
    }

    @Test
    void theUsualSettingsFileCanMoveTheDataFolder() throws Exception {
        write(usual, "data-dir = " + other, "name = Moved");

        TankConfiguration configuration = settle();

        assertThat(configuration.folder().path()).isEqualTo(other);
        assertThat(configuration.settings().name()).contains("Moved");
    }

    @Test
    void statusLooksWhereATankWouldHaveSettled() throws Exception {
        assertThat(TankConfiguration.candidates(RawSettings.NONE, places)).startsWith(usual, usual.resolve("tank-2"));
        assertThat(usual).isEmptyDirectory();

        write(usual, "data-dir = " + other);
        assertThat(TankConfiguration.candidates(RawSettings.NONE, places)).containsExactly(other);
    }

    @Test
    void aNewerReleaseIsNamedRatherThanItsUnknownSettings() throws IOException {
        write(usual, "tide = high");
        Files.writeString(usual.resolve("identity.json"), "{\"format\": 2}");

        assertThatThrownBy(this::settle).hasMessageContaining("newer Aqualife");
    }

    @Test
    void aWrongOptionLeavesNoTraceOnDisk() {
        assertThatThrownBy(() -> settle("--fish", "many")).isInstanceOf(Refusal.class);

        assertThat(usual).isEmptyDirectory();
    }

    private static void write(Path folder, String... lines) throws IOException {
        Files.write(Files.createDirectories(folder).resolve(SettingsFile.NAME), List.of(lines));
    }

    private TankConfiguration settle(String... arguments) throws Refusal {
        Request.RunTank run = (Request.RunTank) Arguments.parse(arguments);
        TankConfiguration configuration = TankConfiguration.settle(run.choices(), places, Assertions::fail);
        homes.add(configuration);
        return configuration;
    }
}
