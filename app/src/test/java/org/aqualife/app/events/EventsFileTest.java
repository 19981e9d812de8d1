package org.aqualife.app.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.aqualife.app.console.Refusal;
import org.aqualife.aquarium.Arrival;
import org.aqualife.aquarium.Departure;
import org.aqualife.aquarium.fish.FishId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class EventsFileTest {
    private static final FishId FISH = new FishId(0xF15);

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @Test
    void eventsAreAppendedInTheDocumentedForm() throws Exception {
        Path file = Files.writeString(folder.resolve("events"), "an earlier run\n");

        try (EventsFile events = EventsFile.appendingTo(file, warnings::add)) {
            events.started("one", 4711);
            events.fishIn(FISH, Arrival.BORN);
            events.neighboursChanged(null, "two");
            events.fishOut(FISH, Departure.LEFT);
            await().until(() -> Files.readAllLines(file).size() == 5);
        }

        assertThat(Files.readString(file).replaceAll("\"at\":\\d{13},", "\"at\":0,"))
                .isEqualTo("""
                an earlier run
                {"at":0,"event":"started","name":"one","port":4711}
                {"at":0,"event":"fish-in","fish":"0000000000000f15","why":"born"}
                {"at":0,"event":"neighbours","left":null,"right":"two"}
                {"at":0,"event":"fish-out","fish":"0000000000000f15","why":"left"}
                """);
    }

    @Test
    void aLineThatWasCutShortDoesNotSpoilTheNextAndNoNameSteersATerminal() throws Exception {
        Path file = Files.writeString(folder.resolve("events"), "{\"at\":17");

        try (EventsFile events = EventsFile.appendingTo(file, warnings::add)) {
            events.started("\u009b2J\u202e", 1);
            await().until(() -> Files.readString(file).endsWith("}\n"));
        }

        assertThat(Files.readAllLines(file))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("{")
                .contains("\\u009b2J\\u202e");
    }

    @Test
    void anyNameStaysTextOnOneLine() throws Exception {
        String name = "\"},\n\\ 珊瑚 é 🐠 \u2028 </script>";
        Path file = folder.resolve("events");
        EventsReader reader = new EventsReader(file);

        try (EventsFile events = EventsFile.appendingTo(file, warnings::add)) {
            events.started("one", 1);
            events.neighboursChanged(name, name);
            await().until(() -> reader.catchUp().left() != null);
        }

        assertThat(reader.left()).isEqualTo(name);
        assertThat(Files.readAllLines(file)).hasSize(2);
    }

    @Test
    void aStalledReaderHoldsUpNeitherTheTankNorItsExitAndIsToldWhatItMissed() {
        Semaphore readerWakes = new Semaphore(0);
        ByteArrayOutputStream read = new ByteArrayOutputStream();
        EventsFile.Destination stalled = () -> {
            readerWakes.acquireUninterruptibly();
            return read;
        };

        try (EventsFile events = new EventsFile("a pipe", stalled, warnings::add)) {
            events.started("one", 1);
            for (int i = 0; i < PendingEvents.CAPACITY + 9; i++) {
                events.neighboursChanged("two", "two");
            }
        }
        readerWakes.release();

        await().until(() -> read.toString(UTF_8).endsWith("\"event\":\"dropped\",\"count\":10}\n"));
        assertThat(read.toString(UTF_8).lines()).hasSize(PendingEvents.CAPACITY + 1);
    }

    @Test
    void aBrokenPipeCostsOneWarning() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();

        try (EventsFile events = new EventsFile("a pipe", () -> Channels.newOutputStream(pipe.sink()), warnings::add)) {
            events.started("one", 1);
            await().until(() -> {
                events.neighboursChanged("two", "two");
                return !warnings.isEmpty();
            });
            events.neighboursChanged("three", "three");
        }

        assertThat(warnings).singleElement().asString().contains("a pipe", "the tank runs on");
    }

    @Test
    void aFileThatCannotBeMadeIsRefusedAtOnce() {
        assertThatThrownBy(() -> EventsFile.appendingTo(folder.resolve("missing/events"), warnings::add))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no such file or folder");
    }
}
