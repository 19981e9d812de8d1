package org.aqualife.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.settings.InheritedSettings;
import org.aqualife.app.settings.Settings;
import org.aqualife.app.settings.SettingsFile;
import org.aqualife.app.settings.WindowBounds;
import org.aqualife.overlay.net.NodeSettings;
import org.aqualife.overlay.net.World;

/** The settings file. A node must take what loads, and so must another tank that inherits it. */
record SettingsTarget(Path folder) implements Target {
    private static final List<String> LINES = List.of(
            "name = \"Café 🐠\"",
            "world = Room 12",
            "# a remark",
            "headless",
            "kiosk = no",
            "port = 24800",
            "fish = 3",
            "speed = 1.5",
            "position = 2",
            "ecosystem = wild",
            "interface = lo",
            "join = [::1]:24780",
            "bootstrap = reef.example",
            "events = C:\\tank\\events",
            "passphrase-file = secret.txt",
            "monitor = 1",
            "drawing = auto");

    @Override
    public byte[] sample(Nonsense values) {
        return Stream.generate(() -> values.oneOf(LINES))
                .limit(4)
                .collect(Collectors.joining(values.oneOf(List.of("\n", "\r\n"))))
                .getBytes(Charset.forName(values.oneOf(List.of("UTF-8", "UTF-8", "UTF-16"))));
    }

    @Override
    public boolean read(byte[] input) throws IOException, Refusal {
        Files.write(folder.resolve(SettingsFile.NAME), input);
        Settings settings;
        try {
            settings = Settings.of(SettingsFile.in(folder));
        } catch (Refusal refused) {
            assertThat(refused).hasMessageContaining(SettingsFile.NAME);
            return false;
        }
        NodeSettings.Builder node = NodeSettings.builder()
                .world(World.open(settings.worldName()))
                .contacts(settings.join())
                .servers(settings.bootstrap());
        settings.name().ifPresent(node::name);
        settings.port().ifPresent(node::port);
        Settings heir = Settings.of(
                InheritedSettings.read(InheritedSettings.write(settings, folder, new WindowBounds(0, 0, 800, 600), 1)));
        assertThat(heir.worldName()).isEqualTo(settings.worldName());
        assertThat(heir.join()).isEqualTo(settings.join());
        return true;
    }
}
