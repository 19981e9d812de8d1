package org.aqualife.app.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.aqualife.app.console.Refusal;
import org.tinylog.Logger;

/** One end of a connection that carries a JSON object per line. A stalled partner cannot hold it beyond its limit. */
final class JsonConnection implements AutoCloseable {
    private final SocketChannel channel;
    private final Duration limit;
    private CompletableFuture<Void> clock;

    JsonConnection(SocketChannel channel, Duration limit) {
        this.channel = channel;
        this.limit = limit;
        clock = startClock();
    }

    private CompletableFuture<Void> startClock() {
        CompletableFuture<Void> timeUp = new CompletableFuture<>();
        var unused = timeUp.completeOnTimeout(null, limit.toMillis(), TimeUnit.MILLISECONDS)
                .thenRun(this::close);
        return timeUp;
    }

    /** Runs a command with the partner's time limit stopped, and then restarts the limit. */
    JsonObject whileWorking(Command command, JsonObject request) throws Refusal {
        clock.cancel(false);
        try {
            return command.answer(request);
        } finally {
            clock = startClock();
        }
    }

    void send(JsonObject message) throws IOException {
        Channels.newOutputStream(channel).write((message + "\n").getBytes(UTF_8));
    }

    /** Fails with a {@link JsonParseException} if the line is too long or is no JSON object. */
    JsonObject receive(int maxBytes) throws IOException {
        InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("it hung up");
            }
            if (line.size() == maxBytes) {
                throw new JsonParseException("the line is longer than " + maxBytes + " bytes");
            }
            line.write(next);
        }
        if (JsonParser.parseString(line.toString(UTF_8)) instanceof JsonObject message) {
            return message;
        }
        throw new JsonParseException("the line is not a JSON object");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            Logger.debug(e, "Cannot close a control connection");
        }
    }
}
