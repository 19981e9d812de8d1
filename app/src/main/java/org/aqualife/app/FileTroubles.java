package org.aqualife.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aqualife.app.console.Console;
import org.aqualife.app.folder.Trouble;
import org.aqualife.app.settings.RawSettings;
import org.aqualife.overlay.net.log.Logs;

/** Gathers what is wrong with the data folder, the log and the settings file, the gravest first. */
final class FileTroubles {
    private FileTroubles() {}

    /** It never waits for the disk. */
    static List<Trouble> ofRunningTank(TankConfiguration configuration) {
        List<Trouble> troubles = new ArrayList<>(configuration.folder().troubles());
        // A disk that cannot save fish cannot take the log either, so only the first is reported.
        if (troubles.stream().noneMatch(trouble -> trouble.kind() == Trouble.Kind.NOT_SAVING)) {
            ofLog(configuration.folder().path()).ifPresent(troubles::add);
        }
        troubles.addAll(ofSettings(configuration.choices()));
        troubles.sort(Comparator.comparing(Trouble::kind));
        return troubles;
    }

    /** For doctor when no tank runs: the troubles that show without writing anything. */
    static List<Trouble> withoutTank(Path folder, RawSettings choices) {
        List<Trouble> troubles = new ArrayList<>();
        obstacleTo(folder.toAbsolutePath())
                .ifPresent(cause -> troubles.add(new Trouble(
                        Trouble.Kind.NOT_SAVING,
                        "cannot write to " + folder + " (" + cause + "); a tank would save nothing")));
        troubles.addAll(ofSettings(choices));
        return troubles;
    }

    private static Optional<Trouble> ofLog(Path folder) {
        return Logs.failure()
                .map(cause -> new Trouble(
                        Trouble.Kind.NOT_LOGGING,
                        "cannot write a log in " + folder + " (" + Console.reason(cause) + "); the tank runs on"));
    }

    private static List<Trouble> ofSettings(RawSettings choices) {
        return choices.remarks().stream()
                .map(remark -> new Trouble(Trouble.Kind.SETTINGS_UNCLEAR, remark))
                .toList();
    }

    private static Optional<String> obstacleTo(Path folder) {
        Path parent = folder.getParent();
        if (!Files.exists(folder) && parent != null) {
            return obstacleTo(parent);
        }
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            return Optional.of(folder + " is not a folder that may be written");
        }
        try {
            // Some network file systems report no size at all.
            boolean full = Files.getFileStore(folder).getTotalSpace() > 0
                    && Files.getFileStore(folder).getUsableSpace() == 0;
            return full ? Optional.of("the disk is full") : Optional.empty();
        } catch (IOException sizeUnknown) {
            return Optional.empty();
        }
    }
}
