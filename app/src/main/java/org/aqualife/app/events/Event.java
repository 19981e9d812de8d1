package org.aqualife.app.events;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Locale;
import org.aqualife.aquarium.Arrival;
import org.aqualife.aquarium.Departure;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.net.log.ControlCharacters;
import org.jspecify.annotations.Nullable;

/** One line of the events file. Scripts rely on these names: add to them, and never rename one. */
record Event(long at, String kind, Fields fields) {
    interface Fields {
        void writeTo(JsonWriter json) throws IOException;
    }

    static Event started(long at, String name, int port) {
        return new Event(
                at,
                "started",
                json -> json.name("name").value(name).name("port").value(port));
    }

    static Event rejoined(long at, String name, int port) {
        return new Event(at, "rejoined", started(at, name, port).fields());
    }

    static Event neighbours(long at, @Nullable String left, @Nullable String right) {
        return new Event(
                at,
                "neighbours",
                json -> json.name("left").value(left).name("right").value(right));
    }

    static Event fishIn(long at, FishId fish, Arrival why) {
        return new Event(at, "fish-in", json -> writeFish(json, fish, why));
    }

    static Event fishOut(long at, FishId fish, Departure why) {
        return new Event(at, "fish-out", json -> writeFish(json, fish, why));
    }

    static Event dropped(long at, long count) {
        return new Event(at, "dropped", json -> json.name("count").value(count));
    }

    private static void writeFish(JsonWriter json, FishId fish, Enum<?> why) throws IOException {
        json.name("fish").value(fish.toString());
        json.name("why").value(why.name().toLowerCase(Locale.ROOT));
    }

    void writeLine(Writer out) throws IOException {
        StringWriter line = new StringWriter();
        JsonWriter json = new JsonWriter(line);
        json.beginObject().name("at").value(at).name("event").value(kind);
        fields.writeTo(json);
        json.endObject();
        // JSON lets some characters through that would steer the terminal behind standard output.
        out.write(ControlCharacters.escape(line.toString()) + '\n');
    }
}
