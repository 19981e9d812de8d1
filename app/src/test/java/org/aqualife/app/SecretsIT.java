package org.aqualife.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.events.EventsReader;
import org.aqualife.app.settings.InheritedSettings;
import org.aqualife.app.settings.Preferences;
import org.aqualife.app.settings.Preferences.NewPassphrase;
import org.aqualife.app.settings.Quality;
import org.aqualife.app.settings.RawSettings;
import org.aqualife.app.settings.Settings;
import org.aqualife.app.settings.SettingsChange;
import org.aqualife.app.settings.SettingsFile;
import org.aqualife.app.settings.WindowBounds;
import org.aqualife.app.status.StatusQuery;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whole processes on loopback. Everything that they print or write is searched for the passphrase. */
@Timeout(180)
@EnabledOnOs(OS.LINUX)
class SecretsIT {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final List<String> DEBUG = List.of("-Dtinylog.level=trace");

    private final String passphrase = "mackerel" + UUID.randomUUID();
    private final String world = UUID.randomUUID().toString();
    private final List<ProcessHandle> processes = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void killAll() {
        processes.forEach(ProcessHandle::destroyForcibly);
        processes.forEach(process -> process.onExit().join());
    }

    @Test
    void aPassphraseIsInItsOwnersFileAndNowhereElse() throws Exception {
        Path data = Files.createDirectory(folder.resolve("data"));
        Path saved = typeIntoTheSettings(data);
        Process tank = start(
                "--headless",
                "--interface=lo",
                "--data-dir=" + data,
                "--fish=2",
                "--events=" + folder.resolve("events"));
        EventsReader events = new EventsReader(folder.resolve("events"));
        await().atMost(PATIENCE).until(events::catchUp, EventsReader::hasStarted);

        // As "Open another tank" starts it, but without a window.
        String inheritedSettings =
                InheritedSettings.write(Settings.of(SettingsFile.in(data)), data, new WindowBounds(0, 0, 800, 600), 1);
        Process another = start(InheritedSettings.ARGUMENT);
        try (OutputStream input = another.getOutputStream()) {
            input.write((inheritedSettings + "headless = yes\ninterface = lo\njoin = 127.0.0.1:" + events.port())
                    .getBytes(UTF_8));
        }
        await().atMost(PATIENCE)
                .until(() -> events.catchUp().right() != null && !events.right().equals(events.name()));
        StringBuilder shown = new StringBuilder(inheritedSettings);
        shown.append(StatusQuery.ask(List.of(data), false, Optional.empty()));
        shown.append(StatusQuery.ask(List.of(data), true, Optional.empty()));
        for (Process each : List.of(tank, another)) {
            shown.append(Files.readString(Path.of("/proc/" + each.pid() + "/cmdline"), ISO_8859_1));
            shown.append(Files.readString(Path.of("/proc/" + each.pid() + "/environ"), ISO_8859_1));
            each.destroy();
            each.waitFor();
        }

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(saved)))
                .isEqualTo("rw-------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(saved.getParent())))
                .isEqualTo("rwx------");
        assertThat(data.resolve("aqualife.log")).content().contains("DEBUG", world);
        assertThat(shown).contains(InheritedSettings.ARGUMENT);
        assertNoTrace(shown + everyFileBut(saved));
    }

    @Test
    void noRefusalQuotesAPassphraseThatWasPutInTheWrongPlace() throws Exception {
        Path wrong = Files.createDirectory(folder.resolve("wrong"));
        Files.writeString(wrong.resolve("two-lines"), passphrase + "\n" + passphrase);
        Files.writeString(wrong.resolve("latin-1"), passphrase + "é", ISO_8859_1);
        Files.writeString(wrong.resolve(SettingsFile.NAME), "passphrase = " + passphrase);
        List<List<String>> mistakes = List.of(
                List.of("--passphrase-file=" + wrong.resolve("two-lines")),
                List.of("--passphrase-file=" + wrong.resolve("latin-1")),
                List.of("--passphrase=" + passphrase),
                List.of("--passphrase", passphrase),
                List.of("--data-dir=" + wrong));

        for (List<String> mistake : mistakes) {
            Stream<String> usual = Stream.of("--headless", "--interface=lo", "--data-dir=" + folder.resolve("data"));
            assertThat(start(Stream.concat(usual, mistake.stream()).toArray(String[]::new))
                            .waitFor())
                    .isEqualTo(2);
        }

        assertThat(Files.readAllLines(folder.resolve("output")))
                .filteredOn(line -> line.startsWith("aqualife: "))
                .hasSameSizeAs(mistakes);
        assertNoTrace(
                everyFileBut(wrong.resolve("two-lines"), wrong.resolve("latin-1"), wrong.resolve(SettingsFile.NAME)));
    }

    private Path typeIntoTheSettings(Path data) throws Refusal {
        Preferences wanted = new Preferences(
                "Reef", world, new NewPassphrase(passphrase), "", Optional.of("lo"), 0, Quality.AUTO, true);
        try (SettingsChange change = new SettingsChange(RawSettings.NONE, "Reef", wanted, data)) {
            assertThat(change.save(RawSettings.NONE)).isEmpty();
        }
        return Settings.of(SettingsFile.in(data)).passphraseFile().orElseThrow();
    }

    private Process start(String... arguments) throws IOException {
        Process process =
                TankCommand.of(DEBUG, folder.resolve("output"), arguments).start();
        processes.add(process.toHandle());
        return process;
    }

    /** Their names and their content. */
    private String everyFileBut(Path... spared) throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(file).append(List.of(spared).contains(file) ? "" : Files.readString(file, ISO_8859_1));
            }
        }
        return all.toString();
    }

    /** Nor may there be the start of a plain hash, against which guesses would be cheap. */
    private void assertNoTrace(String text) throws GeneralSecurityException {
        List<String> traces = new ArrayList<>(List.of("mackerel"));
        for (String algorithm : List.of("MD5", "SHA-1", "SHA-256")) {
            byte[] hash = MessageDigest.getInstance(algorithm).digest(passphrase.getBytes(UTF_8));
            traces.add(HexFormat.of().formatHex(hash, 0, 6));
            traces.add(new String(hash, 0, 6, ISO_8859_1));
        }
        assertThat(text.lines()).noneMatch(line -> traces.stream().anyMatch(line::contains));
    }
}
