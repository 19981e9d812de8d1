package org.aqualife.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the events file of one process. */
final class EventReader {
    record Move(long at, String fish, String why) {}

    private final Path file;
    private final List<Move> moves = new ArrayList<>();
    private final Set<String> held = new HashSet<>();
    private long read;
    private @Nullable String left;
    private @Nullable String right;
    private long changedAt;
    private int changes;

    EventReader(Path file) {
        this.file = file;
    }

    /** Takes in the lines that have been completed since the last call. */
    EventReader catchUp() {
        if (file.toFile().length() > read) {
            try (InputStream in = Files.newInputStream(file)) {
                in.skipNBytes(read);
                // The benchmarks' names are ASCII, so characters are bytes.
                String fresh = new String(in.readAllBytes(), StandardCharsets.US_ASCII);
                String whole = fresh.substring(0, fresh.lastIndexOf('\n') + 1);
                read += whole.length();
                whole.lines().forEach(line -> take(JsonParser.parseString(line).getAsJsonObject()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return this;
    }

    private void take(JsonObject event) {
        long at = event.get("at").getAsLong();
        if (event.has("fish")) {
            String fish = event.get("fish").getAsString();
            moves.add(new Move(at, fish, event.get("why").getAsString()));
            if (event.get("event").getAsString().equals("fish-in")) {
                held.add(fish);
            } else {
                held.remove(fish);
            }
        } else if (event.get("event").getAsString().equals("neighbours")) {
            String newLeft =
                    event.get("left").isJsonNull() ? null : event.get("left").getAsString();
            String newRight =
                    event.get("right").isJsonNull() ? null : event.get("right").getAsString();
            if (!Objects.equals(left, newLeft) || !Objects.equals(right, newRight)) {
                left = newLeft;
                right = newRight;
                changedAt = at;
                changes++;
            }
        }
    }

    @Nullable
    String left() {
        return left;
    }

    @Nullable
    String right() {
        return right;
    }

    /** When the neighbours last changed, by the process's own word. */
    long changedAt() {
        return changedAt;
    }

    int changes() {
        return changes;
    }

    List<Move> moves() {
        return List.copyOf(moves);
    }

    /** The fish that the tank is in charge of. */
    Set<String> held() {
        return Set.copyOf(held);
    }
}
