package org.aqualife.app.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.aqualife.app.console.Refusal;
import org.aqualife.aquarium.Ecosystem;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.net.NodeSettings;
import org.aqualife.overlay.net.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    @Test
    void noOptionIsRequired() throws Refusal {
        Settings settings = settings();

        assertThat(settings.headless()).isFalse();
        assertThat(settings.world().world()).isEqualTo(World.open(World.DEFAULT_NAME));
        assertThat(settings.ecosystem()).isEqualTo(Ecosystem.WILD);
        assertThat(settings.speed()).isEqualTo(1);
        assertThat(settings.fish()).isPositive();
    }

    @Test
    void everyOptionReachesTheSettings() throws Refusal {
        String line = "--name Reef --headless --fullscreen --world lab --passphrase-file secret --join a --join [::1]:7"
                + " --bootstrap s --bootstrap t:9 --interface lo --port=4000 --fish 9 --fish 0 --ecosystem Calm --speed 2,5 --events -"
                + " --kiosk --monitor 2 --window 640x480-10+20 --quality low --drawing no --position 3";

        assertThat(settings(line.split(" ", -1)))
                .isEqualTo(new Settings(
                        Optional.of("Reef"),
                        true,
                        new WindowSettings(
                                true, true, 2, Optional.of(new WindowBounds(-10, 20, 640, 480)), Quality.LOW, false),
                        "lab",
                        Optional.of(Path.of("secret")),
                        List.of(new Address("s", NodeSettings.USUAL_SERVER_PORT), new Address("t", 9)),
                        List.of(new Address("a", NodeSettings.USUAL_PORT), new Address("::1", 7)),
                        Optional.of("lo"),
                        Optional.of(4000),
                        3,
                        0,
                        Ecosystem.CALM,
                        2.5,
                        Optional.of(Settings.STANDARD_OUTPUT)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"珊瑚礁", "الشعاب", "👩‍🔬 🐠", "\"Reef\"", "@pom.xml", "${user.home} 100%n", "-1"})
    void aNameIsTakenAsItIs(String name) throws Refusal {
        assertThat(settings("--name", name).name()).contains(name);
    }

    @Test
    void aNameIsMeasuredInLettersAndKeepsToOneLine() throws Refusal {
        assertThat(settings("--name", "🐠".repeat(64)).name()).isPresent();
        assertThatThrownBy(() -> settings("--name", "x".repeat(65))).hasMessageContaining("1 to 64 characters");
        assertThatThrownBy(() -> settings("--name", "two\nlines")).hasMessageContaining("one line");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --hedless          | unknown option '--hedless'; the nearest is '--headless'
            -headless          | unknown option '-headless'; the nearest is '--headless'
            --name Blue Reef   | unexpected 'Reef'; a value with spaces needs quotes
            --name             | --name needs a value: NAME
            --name --headless  | --name needs a value: NAME
            --headless=perhaps | --headless
            --port 65536       | --port needs a whole number from 1 to 65535, not '65536'
            --fish -1          | --fish needs a whole number from 0 to
            --speed 0          | --speed needs a number from 0.01 to 1000, not '0'
            --speed NaN        | --speed needs a number
            --speed 1,000      | --speed needs a number
            --ecosystem tame   | --ecosystem needs calm or wild, not 'tame'
            --join host:http   | --join: the port in 'host:http'
            --bootstrap a,b    | --bootstrap: 'a,b' is not HOST
            --json status      | unknown option '--json'
            --headless status  | write 'status' as the first word
            --headless doctor  | write 'doctor' as the first word
            doctor --jion x    | the nearest is '--join'
            status --find=     | --find needs the id or the name of a fish
            status --fish 3    | status does not take '--fish'
            --events=          | --events needs a path
            """)
    void aWrongOptionIsRefusedWithItsCause(String line, String cause) {
        assertThatThrownBy(() -> settings(line.split(" ", -1)))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.exitStatus()).isEqualTo(2));
    }

    @Test
    void aMissingPassphraseFileNeverMeansAnOpenWorld(@TempDir Path folder) throws Refusal {
        Settings settings =
                settings("--passphrase-file", folder.resolve("missing").toString());

        assertThatThrownBy(settings::world).isInstanceOf(Refusal.class).hasMessageContaining("no such file");
    }

    @ParameterizedTest
    @CsvSource({
        "--kiosk=no, false",
        "--kiosk no, false",
        "--kiosk=false, false",
        "--kiosk=YES, true",
        "--kiosk=0 --kiosk, true"
    })
    void aSwitchTakesYesAndNo(String line, boolean on) throws Refusal {
        assertThat(settings(line.split(" ", -1)).window().kiosk()).isEqualTo(on);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--passphrase-file mackerel",
                "--passphrase-file=blue mackerel",
                "--passphrase-file blue -mackerel",
                "--passphrase-file:mackerel",
                "--passphrase-file mackerel\0",
                "--passphrase mackerel",
                "doctor --passphrase-file blue mackerel",
                "status --passphrase-file=mackerel"
            })
    void aPassphraseInThePlaceOfItsFileIsNotEchoed(String line) {
        assertThatThrownBy(() -> settings(line.split(" ", -1)).world())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("passphrase")
                .hasMessageNotContainingAny("blue", "mackerel");
    }

    @ParameterizedTest
    @EnumSource
    void theHelpAndTheManualNameEveryOption(Setting setting) throws Refusal, IOException {
        assertThat(((Request.Print) Arguments.parse("--help")).text()).contains(setting.option());
        assertThat(Files.readString(Path.of("../docs/running.md"))).contains("| `" + setting.option());
    }

    private static Settings settings(String... arguments) throws Refusal {
        return Settings.of(((Request.RunTank) Arguments.parse(arguments)).choices());
    }
}
