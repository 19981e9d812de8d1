package org.aqualife.app.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.settings.Preferences.NewPassphrase;
import org.aqualife.app.settings.Preferences.NoPassphrase;
import org.aqualife.app.settings.Preferences.SamePassphrase;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** A change of settings that was made in the window. Making one checks it; only {@link #save} makes it last. */
public final class SettingsChange implements AutoCloseable {
    private static final int MAX_PASSPHRASE_LENGTH = 1000;

    private final Path folder;
    private final Map<Setting, List<String>> changes = new EnumMap<>(Setting.class);
    private final RawSettings choices;
    private final Settings settings;
    private @Nullable Path passphraseDraft;

    /** The change from the choices in force to what is wanted, for a tank that is called {@code name} now. */
    public SettingsChange(RawSettings inForce, String name, Preferences wanted, Path folder) throws Refusal {
        this.folder = folder;
        Map<Setting, List<String>> before = written(shown(Settings.of(inForce), name));
        written(wanted).forEach((setting, values) -> {
            if (!values.equals(before.get(setting))) {
                changes.put(setting, values);
            }
        });
        List<RawSetting> made = new ArrayList<>();
        changes.forEach((setting, values) ->
                values.forEach(value -> made.add(new RawSetting(setting, value, called(setting), folder))));
        choices = new RawSettings(made).over(inForce);
        settings = Settings.of(choices);
        if (wanted.passphrase() instanceof NewPassphrase typed) {
            passphraseDraft = draft(TextFile.trim(typed.text()));
        }
    }

    /** The settings as the window shows them. */
    public static Preferences shown(Settings settings, String name) {
        return new Preferences(
                name,
                settings.worldName(),
                settings.passphraseFile().isPresent() ? new SamePassphrase() : new NoPassphrase(),
                settings.bootstrap().stream().map(Object::toString).collect(Collectors.joining(", ")),
                settings.adapter(),
                settings.window().monitor(),
                settings.window().quality(),
                settings.window().drawing());
    }

    public RawSettings choices() {
        return choices;
    }

    public Settings settings() {
        return settings;
    }

    /** Whether it changes something that a node is given only when it starts. */
    public boolean needsRejoining() {
        return changesWorld()
                || Stream.of(Setting.NAME, Setting.BOOTSTRAP, Setting.INTERFACE).anyMatch(changes::containsKey);
    }

    /** The world to be in. The passphrase file is read again only if it has to be, since it may have been a pipe. */
    public ChosenWorld world(ChosenWorld present) throws Refusal {
        if (passphraseDraft != null) {
            return ChosenWorld.withPassphrase(settings.worldName(), PassphraseFile.read(passphraseDraft));
        }
        return changesWorld() ? settings.world() : present;
    }

    /** Returns a remark if the next start will not have these settings. */
    public Optional<String> save(RawSettings commandLine) {
        try {
            if (passphraseDraft != null) {
                new SavedPassphrase(folder).adopt(passphraseDraft);
            }
            if (!changes.isEmpty()) {
                SettingsEditor.change(folder, changes);
            }
            if (changes.containsKey(Setting.PASSPHRASE_FILE) && passphraseDraft == null) {
                new SavedPassphrase(folder).forget();
            }
        } catch (IOException e) {
            return Optional.of("applied, but not saved in " + folder + ": " + Console.reason(e));
        } catch (Refusal unreadable) {
            return Optional.of("applied, but not saved: " + unreadable.getMessage());
        }
        String overruled = changes.keySet().stream()
                .filter(setting -> !commandLine.all(setting).isEmpty())
                .map(Setting::option)
                .collect(Collectors.joining(" and "));
        return overruled.isEmpty()
                ? Optional.empty()
                : Optional.of("applied and saved, but a start with " + overruled + ", like this one, overrules that");
    }

    /** Removes a passphrase that was not saved. */
    @Override
    public void close() {
        try {
            if (passphraseDraft != null) {
                Files.deleteIfExists(passphraseDraft);
            }
        } catch (IOException e) {
            Logger.warn("Cannot remove {}: {}", passphraseDraft, Console.reason(e));
        }
    }

    private static String called(Setting setting) {
        return setting == Setting.BOOTSTRAP ? "the bootstrap server" : "the " + setting.key();
    }

    private boolean changesWorld() {
        return changes.containsKey(Setting.WORLD) || changes.containsKey(Setting.PASSPHRASE_FILE);
    }

    private Path draft(String passphrase) throws Refusal {
        if (passphrase.isEmpty()
                || passphrase.length() > MAX_PASSPHRASE_LENGTH
                || passphrase.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.wrongOption(
                    "a private world needs a passphrase: one line of 1 to " + MAX_PASSPHRASE_LENGTH + " characters");
        }
        try {
            return new SavedPassphrase(folder).draft(passphrase);
        } catch (IOException e) {
            throw Refusal.failed("cannot keep the passphrase private in " + folder + ": " + Console.reason(e));
        }
    }

    /** As values in a settings file. A passphrase that stays has none. */
    private static Map<Setting, List<String>> written(Preferences preferences) {
        List<String> servers = Arrays.stream(preferences.servers().split("[,;\\s]+", -1))
                .filter(server -> !server.isEmpty())
                .toList();
        Map<Setting, List<String>> values = new EnumMap<>(Setting.class);
        values.put(Setting.NAME, List.of(TextFile.trim(preferences.name())));
        values.put(Setting.WORLD, List.of(TextFile.trim(preferences.world())));
        values.put(Setting.BOOTSTRAP, servers.isEmpty() ? List.of(Settings.NONE) : servers);
        values.put(Setting.INTERFACE, List.of(preferences.adapter().orElse(Settings.ALL_ADAPTERS)));
        values.put(Setting.MONITOR, List.of(Integer.toString(preferences.monitor())));
        values.put(Setting.QUALITY, List.of(preferences.quality().name().toLowerCase(Locale.ROOT)));
        values.put(Setting.DRAWING, List.of(preferences.drawing() ? "yes" : "no"));
        if (!(preferences.passphrase() instanceof SamePassphrase)) {
            boolean none = preferences.passphrase() instanceof NoPassphrase;
            values.put(Setting.PASSPHRASE_FILE, List.of(none ? Settings.NONE : SavedPassphrase.PATH));
        }
        return values;
    }
}
