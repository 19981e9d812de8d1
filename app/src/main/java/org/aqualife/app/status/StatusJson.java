package org.aqualife.app.status;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.util.HexFormat;

/** A {@link Status} as JSON. A field without a value is null, never absent. */
final class StatusJson {
    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setPrettyPrinting()
            .create();

    private StatusJson() {}

    static JsonObject of(Status status) {
        return GSON.toJsonTree(status).getAsJsonObject();
    }

    static Status read(JsonObject json) {
        return GSON.fromJson(json, Status.class);
    }

    /** Printable ASCII only, so that names survive any console's encoding and none can steer a terminal. */
    static String print(JsonObject json) {
        StringBuilder text = new StringBuilder();
        GSON.toJson(json).chars().forEach(c -> {
            if (c < 0x7F) {
                text.append((char) c);
            } else {
                text.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            }
        });
        return text.toString();
    }
}
