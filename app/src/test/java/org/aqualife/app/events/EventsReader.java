package org.aqualife.app.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Follows one run's events file as a script would, and knows nothing else about the tank. */
public final class EventsReader {
    private final Path file;
    private final List<JsonObject> events = new ArrayList<>();
    private final Set<String> fish = new HashSet<>();
    private long offset;
    private String left;
    private String right;

    public EventsReader(Path file) {
        this.file = file;
    }

    /** Takes in the lines that have been completed since the last call. */
    public EventsReader catchUp() {
        if (!Files.exists(file)) {
            return this;
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(offset);
            byte[] fresh = in.readAllBytes();
            int whole = fresh.length;
            while (whole > 0 && fresh[whole - 1] != '\n') {
                whole--;
            }
            offset += whole;
            new String(fresh, 0, whole, UTF_8)
                    .lines()
                    .forEach(line -> replay(JsonParser.parseString(line).getAsJsonObject()));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void replay(JsonObject event) {
        String kind = text(event, "event");
        boolean makesSense =
                switch (kind) {
                    case "fish-in" -> fish.add(text(event, "fish"));
                    case "fish-out" -> fish.remove(text(event, "fish"));
                    default -> true;
                };
        if (!makesSense || kind.equals("started") != events.isEmpty()) {
            throw new AssertionError(file + ": " + event + " contradicts the events before it");
        }
        if (kind.equals("neighbours")) {
            left = text(event, "left");
            right = text(event, "right");
        }
        events.add(event);
    }

    public boolean hasStarted() {
        return !events.isEmpty();
    }

    public String name() {
        return text(events.get(0), "name");
    }

    public int port() {
        return events.get(0).get("port").getAsInt();
    }

    public String left() {
        return left;
    }

    public String right() {
        return right;
    }

    /** The tank's wall clock at its latest event. */
    public long latestMillis() {
        return events.get(events.size() - 1).get("at").getAsLong();
    }

    /** How many events of a kind, such as {@code neighbours}, there have been. */
    public long count(String kind) {
        return events.stream()
                .filter(event -> kind.equals(text(event, "event")))
                .count();
    }

    /** The fish that the tank is in charge of. */
    public Set<String> fish() {
        return Set.copyOf(fish);
    }

    /** The fish of each event with this reason, such as {@code born} or {@code left}, in order. */
    public List<String> fishThat(String why) {
        return events.stream()
                .filter(event -> why.equals(text(event, "why")))
                .map(event -> text(event, "fish"))
                .toList();
    }

    private static String text(JsonObject event, String field) {
        return event.has(field) && !event.get(field).isJsonNull()
                ? event.get(field).getAsString()
                : null;
    }
}
