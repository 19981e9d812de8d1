package org.aqualife.app.console;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.util.HexFormat;
import java.util.Locale;

/** The answers of commands as JSON. A field without a value is null, never absent. */
public final class Json {
    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setPrettyPrinting()
            .create();

    private Json() {}

    public static JsonObject of(Record answer) {
        return GSON.toJsonTree(answer).getAsJsonObject();
    }

    public static <T extends Record> T read(JsonObject json, Class<T> type) {
        return GSON.fromJson(json, type);
    }

    /** A constant as scripts see it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Printable ASCII only, so that names survive any console's encoding and none can steer a terminal. */
    public static String print(JsonObject json) {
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
