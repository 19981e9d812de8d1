package org.aqualife.app.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aqualife.app.console.Refusal;
import org.aqualife.overlay.Address;

/**
 * The settings that a tank hands to another that it opens, as the lines of a settings file. They go through standard
 * input, because a command line loses letters on some systems, and the new tank would be in another world.
 */
public final class InheritedSettings {
    /** The only argument of a tank that is started this way. */
    public static final String ARGUMENT = "--beside-another-tank";

    private InheritedSettings() {}

    /** It names even the defaults, so that nothing in the new tank's own folder can put it in another world. */
    public static String write(Settings settings, Path firstFolder, WindowBounds frame, int position) {
        List<String> lines = new ArrayList<>();
        add(lines, Setting.INTERFACE, settings.adapter().orElse(Settings.ALL_ADAPTERS));
        add(lines, Setting.WORLD, settings.worldName());
        add(
                lines,
                Setting.PASSPHRASE_FILE,
                settings.passphraseFile()
                        .map(file -> file.toAbsolutePath().toString())
                        .orElse(Settings.NONE));
        addAll(lines, Setting.BOOTSTRAP, settings.bootstrap());
        addAll(lines, Setting.JOIN, settings.join());
        add(lines, Setting.ECOSYSTEM, settings.ecosystem());
        add(lines, Setting.SPEED, settings.speed());
        add(lines, Setting.DRAWING, settings.window().drawing());
        List.of(Setting.HEADLESS, Setting.FULLSCREEN, Setting.KIOSK).forEach(setting -> add(lines, setting, "no"));
        add(lines, Setting.MONITOR, 0);
        add(lines, Setting.WINDOW, frame);
        add(lines, Setting.POSITION, position);
        // Last, so that a text that was cut short is refused.
        add(lines, Setting.DATA_DIR, firstFolder.toAbsolutePath());
        return String.join("\n", lines) + "\n";
    }

    public static RawSettings read(String text) throws Refusal {
        return SettingsFile.parse(text.lines().toList(), "standard input", Path.of(""))
                .literally();
    }

    private static void addAll(List<String> lines, Setting setting, List<Address> addresses) {
        add(lines, setting, Settings.NONE);
        addresses.forEach(address -> add(lines, setting, address));
    }

    private static void add(List<String> lines, Setting setting, Object value) {
        lines.add(SettingsFile.line(setting, value.toString()));
    }
}
