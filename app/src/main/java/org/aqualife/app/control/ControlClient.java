package org.aqualife.app.control;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.aqualife.app.console.Console;
import org.aqualife.app.console.Refusal;

/** The client of {@link ControlServer}, for the command line. It changes nothing on disk. */
public final class ControlClient {
    private static final int MAX_REPLY_BYTES = 4 << 20;

    /** Long enough to wait behind stalled clients and still be answered. */
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private ControlClient() {}

    /** Asks the first of these data folders in which a tank of this user's runs, and returns the result. */
    public static JsonObject ask(List<Path> dataFolders, JsonObject request) throws Refusal {
        return ask(dataFolders, request, TIMEOUT);
    }

    static JsonObject ask(List<Path> dataFolders, JsonObject request, Duration timeout) throws Refusal {
        List<Path> ofOthers = new ArrayList<>();
        Optional<JsonObject> result = search(dataFolders, request, timeout, ofOthers::add);
        String hint =
                ofOthers.isEmpty() ? "" : "; " + ofOthers.get(0) + " belongs to another user, who alone can ask there";
        return result.orElseThrow(() -> Refusal.failed("no tank of yours is running in " + dataFolders.get(0) + hint));
    }

    /** As {@link #ask}, but empty if no tank of this user's runs in any of them. */
    public static Optional<JsonObject> askIfRunning(List<Path> dataFolders, JsonObject request, Duration timeout)
            throws Refusal {
        return search(dataFolders, request, timeout, ofAnother -> {});
    }

    private static Optional<JsonObject> search(
            List<Path> dataFolders, JsonObject request, Duration timeout, Consumer<Path> anotherUsers) throws Refusal {
        for (Path folder : dataFolders) {
            try {
                for (Path socket : SocketPaths.of(folder)) {
                    Path parent = Objects.requireNonNull(socket.getParent());
                    if (!Files.isDirectory(parent)) {
                        continue;
                    }
                    if (PrivateFolder.isAnotherUsers(parent)) {
                        anotherUsers.accept(parent);
                        continue;
                    }
                    Optional<JsonObject> reply = exchange(socket, request, timeout);
                    if (reply.isPresent()) {
                        return Optional.of(resultOf(reply.get()));
                    }
                }
            } catch (ClosedChannelException e) {
                throw Refusal.failed("the tank in " + folder + " did not answer in time; it may be suspended");
            } catch (IOException e) {
                throw Refusal.failed("cannot ask the tank in " + folder + ": " + Console.reason(e));
            } catch (JsonParseException e) {
                throw Refusal.failed("the answer from " + folder + " makes no sense");
            }
        }
        return Optional.empty();
    }

    /** Empty if nobody listens there. */
    private static Optional<JsonObject> exchange(Path socket, JsonObject request, Duration timeout) throws IOException {
        SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX);
        try (JsonConnection connection = new JsonConnection(channel, timeout)) {
            try {
                channel.connect(UnixDomainSocketAddress.of(socket));
            } catch (SocketException missingOrStale) {
                return Optional.empty();
            }
            connection.send(request);
            return Optional.of(connection.receive(MAX_REPLY_BYTES));
        }
    }

    private static JsonObject resultOf(JsonObject reply) throws Refusal {
        if (reply.get("result") instanceof JsonObject result) {
            return result;
        }
        if (reply.get("error") instanceof JsonPrimitive error) {
            throw Refusal.failed(error.getAsString());
        }
        throw new JsonParseException("neither a result nor an error");
    }
}
