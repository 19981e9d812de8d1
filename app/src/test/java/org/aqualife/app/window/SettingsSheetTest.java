package org.aqualife.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.aqualife.app.WindowedTank;
import org.aqualife.app.settings.Preferences;
import org.aqualife.app.window.shell.Fx;
import org.aqualife.aquarium.fish.FishId;
import org.junit.jupiter.api.Test;

class SettingsSheetTest extends Windows {
    @Test
    void aTankJoinsAPrivateWorldUnderANewNameWithoutARestart() throws Exception {
        Path passphrase = Files.writeString(folders.resolve("passphrase"), "sesame");
        WindowedTank other = tank("Other", "--world", "w" + world, "--passphrase-file=" + passphrase);
        Path folder = Files.createDirectory(folders.resolve("mine"));
        Files.writeString(folder.resolve("settings.txt"), "# Mine\nworld = " + world + "\nfish = 0\n");
        WindowedTank mine =
                tank(folder, "--window=800x600+0+0", "--quality=low").show();

        press(mine, "settings");
        fill(mine, "setting-name", "Café");
        fill(mine, "setting-world", "w" + world);
        press(mine, "setting-private");
        robot.clickOn(node(mine, "setting-passphrase")).write("sesame", 0);
        press(mine, "setting-drawing");
        press(mine, "settings-apply");

        soon().until(() -> text(mine, "settings-message"), "Applied and saved."::equals);
        soon().until(() -> other.snapshot().right(), "Café"::equals);
        robot.type(KeyCode.ESCAPE);
        soon().until(() -> text(mine, "left"), "Other"::equals);
        assertThat(node(mine, "draw")).isNull();
        assertThat(Files.readString(folder.resolve("settings.txt")))
                .startsWith("# Mine\nworld = w" + world + "\nfish = 0\n")
                .doesNotContain("sesame", "interface");
        close(mine);
        WindowedTank restarted = tank(folder);
        soon().until(
                        () -> restarted.snapshot().name() + " "
                                + restarted.snapshot().left(),
                        "Café Other"::equals);
    }

    @Test
    void aWrongValueIsExplainedAndStaysInItsField() throws Exception {
        WindowedTank tank = tank("Reef").show();

        robot.push(KeyCode.SHORTCUT, KeyCode.COMMA);
        fill(tank, "setting-servers", "localhost:99999");
        robot.type(KeyCode.ENTER);

        soon().until(() -> text(tank, "settings-message"), message -> message.contains("99999"));
        assertThat(Fx.<String>get(((TextField) node(tank, "setting-servers"))::getText))
                .isEqualTo("localhost:99999");
        assertThat(Fx.get(() -> tank.stage().getScene().getFocusOwner().getId()))
                .isEqualTo("setting-servers");
        assertThat(folders.resolve("Reef").resolve("settings.txt")).doesNotExist();
    }

    @Test
    void aLoneTankKeepsItsFishThroughARenameAndThroughAWorldThatRefusesIt() throws Exception {
        Path events = folders.resolve("events");
        WindowedTank tank = tank("Reef", "--fish=3", "--events=" + events);
        soon().until(() -> fish(tank).size() == 3);
        List<FishId> before = fish(tank);

        Optional<String> remark =
                tank.host().apply(changed(tank, "Lagoon", world)).join();
        soon().until(() -> fish(tank), before::equals);
        assertThat(remark).hasValueSatisfying(line -> assertThat(line).contains("--name"));

        tank.host().apply(changed(tank, "Lagoon", "newer" + world)).join();
        tank.host().apply(changed(tank, "Lagoon", world)).join();
        try (var worlds = Files.list(folders.resolve("Reef").resolve("worlds"))) {
            Path newer = worlds.filter(each -> each.getFileName().toString().startsWith("newer"))
                    .findAny()
                    .orElseThrow();
            Files.writeString(newer.resolve("contacts.json"), "{\"format\": 99}");
        }
        assertThatThrownBy(() -> tank.host()
                        .apply(changed(tank, "Other", "newer" + world))
                        .join())
                .isInstanceOf(CompletionException.class)
                .hasMessageContaining("newer Aqualife");

        soon().until(() -> fish(tank), before::equals);
        assertThat(tank.host().preferences().name()).isEqualTo("Lagoon");
        close(tank);
        List<String> lines = Files.readAllLines(events);
        assertThat(count(lines, "started")).isEqualTo(1);
        assertThat(count(lines, "rejoined")).isEqualTo(4);
        assertThat(count(lines, "fish-in") - count(lines, "fish-out")).isEqualTo(3);
    }

    private static long count(List<String> lines, String event) {
        return lines.stream().filter(line -> line.contains('"' + event + '"')).count();
    }

    private static List<FishId> fish(WindowedTank tank) {
        return tank.snapshot().fish().stream()
                .map(sighting -> sighting.fish().id())
                .distinct()
                .sorted((one, other) -> one.toString().compareTo(other.toString()))
                .toList();
    }

    private static Preferences changed(WindowedTank tank, String name, String world) {
        Preferences now = tank.host().preferences();
        return new Preferences(
                name,
                world,
                now.passphrase(),
                now.servers(),
                now.adapter(),
                now.monitor(),
                now.quality(),
                now.drawing());
    }

    private void fill(WindowedTank tank, String id, String text) throws Exception {
        TextField field = (TextField) node(tank, id);
        robot.clickOn(field).interact(() -> field.setText(text));
    }
}
