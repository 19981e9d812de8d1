package org.aqualife.app.doctor;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.aqualife.app.console.Json;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.control.Command;
import org.aqualife.app.folder.Trouble;
import org.aqualife.overlay.net.Examination;
import org.aqualife.overlay.net.Node;
import org.aqualife.overlay.net.World;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Examines a running tank, for its window and for {@code doctor}. Whoever asks meanwhile shares the result. */
public final class Doctor implements Command {
    public static final String NAME = "doctor";

    private final Node node;
    private final World world;
    private final Supplier<List<Trouble>> troubles;
    private @Nullable CompletableFuture<Report> latest;

    public Doctor(Node node, World world, Supplier<List<Trouble>> troubles) {
        this.troubles = troubles;
        this.node = node;
        this.world = world;
    }

    /** It takes some seconds, on a thread of its own, and may fail with a {@link Refusal}. */
    public synchronized CompletableFuture<Report> examine() {
        if (latest == null || latest.isDone()) {
            CompletableFuture<Report> report = new CompletableFuture<>();
            Thread thread = new Thread(() -> examine(report), NAME);
            thread.setDaemon(true);
            thread.start();
            latest = report.thenApply(ofNetwork -> FileFindings.addTo(ofNetwork, troubles.get()));
        }
        return latest;
    }

    private void examine(CompletableFuture<Report> report) {
        try {
            report.complete(ReportBuilder.of(Examination.of(node, Examination.USUAL_TIME), world, LocalSystem.here()));
        } catch (CompletionException | InterruptedException e) {
            report.completeExceptionally(Refusal.failed("the tank is closing, or too busy to answer"));
        } catch (RuntimeException bug) {
            Logger.warn(bug, "The examination failed");
            report.completeExceptionally(Refusal.failed("the examination failed; the log says why"));
        }
    }

    @Override
    public JsonObject answer(JsonObject request) throws Refusal {
        try {
            return Json.of(examine().join());
        } catch (CompletionException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : Refusal.failed(e.toString());
        }
    }
}
