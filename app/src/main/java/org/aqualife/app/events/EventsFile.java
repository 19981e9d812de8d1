package org.aqualife.app.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;
import org.aqualife.aquarium.AquariumListener;
import org.aqualife.aquarium.Arrival;
import org.aqualife.aquarium.Departure;
import org.aqualife.aquarium.fish.FishId;
import org.aqualife.overlay.net.log.LineFiles;
import org.jspecify.annotations.Nullable;

/** Writes events on a thread of its own, so that a stalled disk or pipe never holds up the event loop. */
public final class EventsFile implements AquariumListener, AutoCloseable {
    /** How long a stalled reader may delay the exit. */
    private static final long FLUSH_MILLIS = 250;

    interface Destination {
        OutputStream open() throws IOException;
    }

    private final PendingEvents backlog = new PendingEvents();
    private final Thread writer;

    EventsFile(String label, Destination destination, Consumer<String> warnings) {
        writer = new Thread(() -> write(label, destination, warnings), "events");
        writer.setDaemon(true);
    }

    public static EventsFile discarding() {
        return new EventsFile("nowhere", OutputStream::nullOutputStream, warning -> {});
    }

    /** Not through {@code System.out}, which would recode the text and hide a broken pipe. */
    public static EventsFile toStandardOutput(Consumer<String> warnings) {
        return new EventsFile("standard output", () -> new FileOutputStream(FileDescriptor.out), warnings);
    }

    public static EventsFile appendingTo(Path file, Consumer<String> warnings) throws Refusal {
        // Opening a named pipe blocks until it has a reader, so only ordinary paths are tried at once.
        if (!Files.exists(file) || Files.isRegularFile(file) || Files.isDirectory(file)) {
            try {
                Files.newOutputStream(file, CREATE, APPEND).close();
            } catch (IOException e) {
                throw Refusal.wrongOption("cannot write events to " + file + ": " + Console.reason(e));
            }
        }
        return new EventsFile(file.toString(), () -> LineFiles.append(file), warnings);
    }

    /** Call it once, before any other event. */
    public void started(String name, int port) {
        backlog.add(Event.started(System.currentTimeMillis(), name, port));
        writer.start();
    }

    /** The tank has left its ring and starts afresh, because its settings were changed. */
    public void rejoined(String name, int port) {
        backlog.add(Event.rejoined(System.currentTimeMillis(), name, port));
    }

    @Override
    public void neighboursChanged(@Nullable String left, @Nullable String right) {
        backlog.add(Event.neighbours(System.currentTimeMillis(), left, right));
    }

    @Override
    public void fishIn(FishId fish, Arrival why) {
        backlog.add(Event.fishIn(System.currentTimeMillis(), fish, why));
    }

    @Override
    public void fishOut(FishId fish, Departure why) {
        backlog.add(Event.fishOut(System.currentTimeMillis(), fish, why));
    }

    private void write(String label, Destination destination, Consumer<String> warnings) {
        try (Writer out = new OutputStreamWriter(destination.open(), UTF_8)) {
            for (Event event = backlog.take(); event != null; event = backlog.take()) {
                event.writeLine(out);
                out.flush();
            }
        } catch (IOException e) {
            warnings.accept("cannot write events to " + label + " (" + Console.reason(e) + "); the tank runs on");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Writes what is still waiting, unless the reader has stalled. */
    @Override
    public void close() {
        backlog.close();
        try {
            writer.join(FLUSH_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
