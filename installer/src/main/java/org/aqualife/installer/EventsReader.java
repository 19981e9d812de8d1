package org.aqualife.installer;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a tank has written to its events file so far. */
record EventsReader(Path file) {
    /** The ids in the events with this reason, such as {@code born}, in order. */
    List<String> fishThat(String why) throws IOException {
        return all().stream()
                .filter(event -> text(event, "why").equals(why))
                .map(event -> text(event, "fish"))
                .toList();
    }

    /** The present ones, left and right, with an empty name for a side that is being repaired. */
    List<String> neighbours() throws IOException {
        return all().stream()
                .filter(event -> text(event, "event").equals("neighbours"))
                .map(event -> List.of(text(event, "left"), text(event, "right")))
                .reduce(List.of(), (earlier, later) -> later);
    }

    private List<JsonObject> all() throws IOException {
        String text = Files.exists(file) ? Files.readString(file) : "";
        return text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    private static String text(JsonObject event, String field) {
        return event.has(field) && !event.get(field).isJsonNull()
                ? event.get(field).getAsString()
                : "";
    }
}
