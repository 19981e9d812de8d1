package org.aqualife.app.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.aqualife.app.console.Refusal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ControlChannelTest {
    private static final Map<String, Command> ECHO = Map.of("echo", request -> request);

    private final List<AutoCloseable> open = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void closeAll() throws Exception {
        for (AutoCloseable closeable : open) {
            closeable.close();
        }
    }

    @Test
    void theFirstFolderWithARunningTankAnswers() throws Exception {
        open.add(ControlServer.start(folder, ECHO));

        assertThat(ControlClient.ask(List.of(folder.resolve("idle"), folder), request("echo")))
                .isEqualTo(request("echo"));
    }

    @Test
    void anUnknownCommandIsNamed() throws Exception {
        open.add(ControlServer.start(folder, ECHO));

        assertThatThrownBy(() -> ControlClient.ask(List.of(folder), request("feed")))
                .hasMessageContaining("does not know the command 'feed'");
    }

    @Test
    void askingWhereNoTankRunsMakesNoFolder() {
        assertThatThrownBy(() -> assertEchoes(folder.resolve("missing"))).hasMessageContaining("no tank of yours");

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFolderThatWasOpenedToOthersIsClosedAgain() throws Exception {
        Path control = Files.createDirectory(folder.resolve("control"));
        Files.setPosixFilePermissions(control, PosixFilePermissions.fromString("rwxrwxrwx"));

        open.add(ControlServer.start(folder, ECHO));

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(control)))
                .isEqualTo("rwx------");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFolderTooDeepForASocketIsReachedUnderAnyOfItsNames() throws Exception {
        Path deep = Files.createDirectories(folder.resolve("deep".repeat(40)));
        open.add(ControlServer.start(deep, ECHO));

        assertEchoes(deep);
        assertEchoes(Files.createSymbolicLink(folder.resolve("link"), deep));
    }

    @Test
    void theSocketOfAKilledTankMeansNoTankAndIsReplaced() throws Exception {
        listenWithoutAnswering().close();
        assertThatThrownBy(() -> assertEchoes(folder)).hasMessageContaining("no tank of yours");

        open.add(ControlServer.start(folder, ECHO));

        assertEchoes(folder);
    }

    @Test
    void aSecondTankOnAFolderWithoutALockLeavesTheFirstItsSocket() throws Exception {
        open.add(ControlServer.start(folder, ECHO));

        ControlServer.start(folder, Map.of()).close();

        assertEchoes(folder);
    }

    @Test
    void aTankThatIsFrozenIsGivenUpOn() throws Exception {
        open.add(listenWithoutAnswering());

        assertThatThrownBy(() -> ControlClient.ask(List.of(folder), request("echo"), Duration.ofMillis(100)))
                .hasMessageContaining("did not answer in time");
    }

    @Test
    void clientsThatStallAreCutOffAndOthersAreServed() throws Exception {
        open.add(ControlServer.start(folder, ECHO, Duration.ofSeconds(1)));
        List<SocketChannel> stalled = new ArrayList<>();
        for (int i = 0; i < ControlServer.MAX_CLIENTS; i++) {
            stalled.add(connect());
        }

        assertEchoes(folder);

        for (SocketChannel client : stalled) {
            assertThat(client.read(ByteBuffer.allocate(1))).isEqualTo(-1);
        }
    }

    @Test
    void aCommandMayTakeLongerThanAClientMay() throws Exception {
        Executor later = CompletableFuture.delayedExecutor(600, TimeUnit.MILLISECONDS);
        Command slow =
                request -> CompletableFuture.supplyAsync(() -> request, later).join();
        open.add(ControlServer.start(folder, Map.of("echo", slow), Duration.ofMillis(500)));

        assertEchoes(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "[1]\n", "{\"command\n", "endless"})
    void aRequestThatMakesNoSenseGetsAnError(String text) throws Exception {
        open.add(ControlServer.start(folder, ECHO));
        SocketChannel client = connect();

        client.write(UTF_8.encode(text.endsWith("\n") ? text : text.repeat(1000)));

        assertThat(new JsonConnection(client, Duration.ofSeconds(30))
                        .receive(1000)
                        .get("error")
                        .getAsString())
                .contains("one JSON object");
        assertEchoes(folder);
    }

    private ServerSocketChannel listenWithoutAnswering() throws IOException {
        Path socket = SocketPaths.of(folder).get(0);
        Files.createDirectory(socket.getParent());
        return ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(socket));
    }

    private SocketChannel connect() throws IOException {
        SocketChannel client = SocketChannel.open(
                UnixDomainSocketAddress.of(SocketPaths.of(folder).get(0)));
        open.add(client);
        return client;
    }

    private static void assertEchoes(Path dataFolder) throws Refusal {
        assertThat(ControlClient.ask(List.of(dataFolder), request("echo"))).isEqualTo(request("echo"));
    }

    private static JsonObject request(String command) {
        JsonObject request = new JsonObject();
        request.addProperty("command", command);
        return request;
    }
}
