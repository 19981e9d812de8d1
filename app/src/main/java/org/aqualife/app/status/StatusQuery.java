package org.aqualife.app.status;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.aqualife.app.console.Json;
import org.aqualife.app.console.Refusal;
import org.aqualife.app.control.ControlClient;

/** The command line's side of {@code status}. */
public final class StatusQuery {
    private StatusQuery() {}

    /** Returns what to print about the first of these data folders that has a running tank. */
    public static String ask(List<Path> dataFolders, boolean json, Optional<String> find) throws Refusal {
        JsonObject request = new JsonObject();
        request.addProperty("command", StatusCommand.NAME);
        find.ifPresent(fish -> request.addProperty(StatusCommand.FIND, fish));
        JsonObject result = ControlClient.ask(dataFolders, request);
        if (json) {
            return Json.print(result);
        }
        if (!new JsonPrimitive(Status.FORMAT).equals(result.get("format"))) {
            throw Refusal.failed("the running tank is from another release; ask it with that one, or add --json");
        }
        Status status = Json.read(result, Status.class);
        return find.isPresent() ? StatusText.ofFound(status.found()) : StatusText.of(status);
    }
}
