package org.aqualife.app;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Json;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.console.Warnings;
import org.aqualife.app.doctor.DoctorQuery;
import org.aqualife.app.doctor.FileFindings;
import org.aqualife.app.doctor.Report;
import org.aqualife.app.doctor.ReportText;
import org.aqualife.app.folder.PlatformFolder;
import org.aqualife.app.settings.Arguments;
import org.aqualife.app.settings.InheritedSettings;
import org.aqualife.app.settings.RawArguments;
import org.aqualife.app.settings.RawSettings;
import org.aqualife.app.settings.Request;
import org.aqualife.app.settings.Settings;
import org.aqualife.app.status.StatusQuery;
import org.tinylog.Logger;

/** The entry point. It is not a JavaFX application, so that a headless tank never loads JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        warmUp();
        try {
            if (List.of(arguments).equals(List.of(InheritedSettings.ARGUMENT))) {
                TankProcess.start(TankConfiguration.beside(TankLauncher.inheritedSettings(), Warnings::tell));
                Console.print(TankLauncher.READY);
                return;
            }
            Request request = Arguments.parse(RawArguments.recover(arguments));
            if (request instanceof Request.Print print) {
                Console.print(print.text());
            } else if (request instanceof Request.ShowStatus status) {
                Console.print(StatusQuery.ask(
                        TankConfiguration.candidates(status.choices(), PlatformFolder::find),
                        status.json(),
                        status.find()));
            } else if (request instanceof Request.Examine examine) {
                System.exit(examine(examine));
            } else if (request instanceof Request.RunTank run) {
                TankProcess.start(TankConfiguration.settle(run.choices(), PlatformFolder::find, Warnings::tell));
            }
        } catch (Refusal refusal) {
            Console.tell(refusal.getMessage());
            System.exit(refusal.exitStatus());
        } catch (RuntimeException | LinkageError bug) {
            // Without the exit, a window that is already up would stay, with no tank behind it.
            Warnings.tellOfBug(Thread.currentThread(), bug);
            Warnings.flush(Duration.ofSeconds(1));
            System.exit(1);
        }
    }

    /** Returns the exit status. */
    private static int examine(Request.Examine request) throws Refusal {
        // A wrong option is refused whether or not a tank runs.
        Settings.of(request.choices());
        List<Path> folders = TankConfiguration.candidates(request.choices(), PlatformFolder::find);
        Optional<Report> ofTank = DoctorQuery.ofRunningTank(folders);
        if (ofTank.isPresent() && request.network()) {
            Console.tell("a tank is running, so its settings were examined and not these options");
        }
        Report report = ofTank.isPresent()
                ? ofTank.get()
                : withoutTank(folders.get(0), TankConfiguration.preview(request.choices(), PlatformFolder::find));
        Console.print(request.json() ? Json.print(Json.of(report)) : ReportText.of(report));
        return report.healthy() ? 0 : 1;
    }

    private static Report withoutTank(Path folder, RawSettings choices) throws Refusal {
        return FileFindings.addTo(
                DoctorQuery.withoutTank(Settings.of(choices)), FileTroubles.withoutTank(folder, choices));
    }

    /** SecureRandom and the logger load slowly, so another core loads them while this one reads the options. */
    private static void warmUp() {
        Thread thread = new Thread(
                () -> {
                    new SecureRandom().nextLong();
                    Logger.debug("Starting on Java {}", Runtime.version());
                },
                "warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
