package org.aqualife.app.control;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.aqualife.app.console.Refusal;
import org.tinylog.Logger;

/**
 * Serves commands on a running tank's Unix socket. A connection carries one request, {@code {"command": NAME, ...}},
 * and one reply, {@code {"result": {...}}} or {@code {"error": TEXT}}.
 */
public final class ControlServer implements AutoCloseable {
    static final int MAX_CLIENTS = 8;

    private static final int MAX_REQUEST_BYTES = 4096;
    private static final Duration CLIENT_LIMIT = Duration.ofSeconds(5);
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);

    private final Path socket;
    private final ServerSocketChannel listener;
    private final Map<String, Command> commands;
    private final Duration clientLimit;
    private final Semaphore room = new Semaphore(MAX_CLIENTS);

    private ControlServer(Path socket, Map<String, Command> commands, Duration clientLimit) throws IOException {
        this.socket = socket;
        this.listener = bind(socket);
        this.commands = Map.copyOf(commands);
        this.clientLimit = clientLimit;
    }

    public static ControlServer start(Path dataFolder, Map<String, Command> commands) throws IOException {
        return start(dataFolder, commands, CLIENT_LIMIT);
    }

    static ControlServer start(Path dataFolder, Map<String, Command> commands, Duration clientLimit)
            throws IOException {
        List<Path> places = SocketPaths.of(dataFolder);
        ControlServer server;
        try {
            server = new ControlServer(places.get(0), commands, clientLimit);
        } catch (IOException unfit) {
            server = new ControlServer(places.get(1), commands, clientLimit);
        }
        inBackground(server::accept);
        return server;
    }

    private static ServerSocketChannel bind(Path socket) throws IOException {
        PrivateFolder.make(Objects.requireNonNull(socket.getParent()));
        // A killed tank leaves its socket behind. A live one is possible too: a read-only folder has no lock.
        if (isListening(socket)) {
            throw new IOException("another tank answers for this folder");
        }
        Files.deleteIfExists(socket);
        ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            return listener.bind(UnixDomainSocketAddress.of(socket));
        } catch (IOException e) {
            listener.close();
            throw e;
        }
    }

    private static boolean isListening(Path socket) {
        try (SocketChannel probe = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            probe.configureBlocking(false);
            probe.connect(UnixDomainSocketAddress.of(socket));
            return true;
        } catch (IOException nobodyThere) {
            return false;
        }
    }

    private void accept() {
        while (listener.isOpen()) {
            room.acquireUninterruptibly();
            try {
                SocketChannel client = listener.accept();
                inBackground(() -> serve(client));
            } catch (IOException closedOrOutOfFiles) {
                room.release();
                LockSupport.parkNanos(PAUSE_AFTER_FAILURE.toNanos());
            }
        }
    }

    private void serve(SocketChannel client) {
        try (JsonConnection connection = new JsonConnection(client, clientLimit)) {
            JsonObject reply = new JsonObject();
            try {
                reply.add("result", connection.whileWorking(this::answer, connection.receive(MAX_REQUEST_BYTES)));
            } catch (JsonParseException e) {
                reply.addProperty("error", "a request is one JSON object on a line of at most 4 KB");
            } catch (Refusal refusal) {
                reply.addProperty("error", refusal.getMessage());
            }
            connection.send(reply);
        } catch (IOException e) {
            Logger.debug("A control client went away: {}", e.toString());
        } finally {
            room.release();
        }
    }

    private JsonObject answer(JsonObject request) throws Refusal {
        String name = request.get("command") instanceof JsonPrimitive word ? word.getAsString() : "";
        Command command = commands.get(name);
        if (command == null) {
            throw Refusal.failed("the running tank does not know the command '" + name + "'");
        }
        return command.answer(request);
    }

    private static void inBackground(Runnable task) {
        Thread thread = new Thread(task, "control");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        try {
            listener.close();
            Files.deleteIfExists(socket);
        } catch (IOException e) {
            Logger.debug(e, "Cannot remove the control socket");
        }
    }
}
