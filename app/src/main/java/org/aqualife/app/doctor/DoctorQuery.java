package org.aqualife.app.doctor;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.aqualife.app.console.Json;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.control.ControlClient;
import org.aqualife.app.settings.Settings;
import org.aqualife.overlay.net.Examination;
import org.aqualife.overlay.net.World;
import org.aqualife.overlay.net.checkup.Checkup;

/** The command line's side of {@code doctor}. It changes nothing on disk. */
public final class DoctorQuery {
    /** The longest examination, and the wait behind stalled clients. */
    private static final Duration TIMEOUT = Duration.ofSeconds(25);

    private DoctorQuery() {}

    /** Asks the first of these data folders that has a running tank. Empty if none has. */
    public static Optional<Report> ofRunningTank(List<Path> dataFolders) throws Refusal {
        JsonObject request = new JsonObject();
        request.addProperty("command", Doctor.NAME);
        Optional<JsonObject> result = ControlClient.askIfRunning(dataFolders, request, TIMEOUT);
        if (result.isPresent()
                && !new JsonPrimitive(Report.FORMAT).equals(result.get().get("format"))) {
            throw Refusal.failed("the running tank is from another release; ask it with that one");
        }
        return result.map(json -> Json.read(json, Report.class));
    }

    /** Tries the network as a tank with these settings would find it. It takes some seconds. */
    public static Report withoutTank(Settings settings) throws Refusal {
        World world = settings.world().world();
        try {
            Checkup checkup = Examination.of(settings.network(world).build(), Examination.USUAL_TIME);
            return ReportBuilder.of(checkup, world, LocalSystem.here());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Refusal.failed("interrupted");
        }
    }
}
