package org.aqualife.overlay.net.link;

import static org.aqualife.overlay.net.link.Bench.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.aqualife.overlay.Address;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What somebody without the key can cost a host. The event loop is held up meanwhile, so it has no part in the defence. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StrangersTest {
    private static final String KEEP_ALIVE = "000101";
    private static final String WELCOME = "0006004151554101";
    private static final String DATA = "00020200";

    @RegisterExtension
    final Bench bench = new Bench();

    private final List<Socket> sockets = new ArrayList<>();
    private Host host;

    @BeforeEach
    void startHost() throws IOException {
        host = bench.host("host", 1);
    }

    @AfterEach
    void closeAll() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private Socket connectFrom(String source) {
        Socket socket = new Socket();
        sockets.add(socket);
        try {
            socket.bind(new InetSocketAddress(source, 0));
            socket.connect(new InetSocketAddress(host.address.host(), host.address.port()));
            return socket;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** It writes far more than the system's buffers hold, so only a closed connection ends it early. */
    private void assertIsCutOff(Socket socket, String first, String repeated) {
        byte[] burst = HexFormat.of().parseHex(repeated.repeat(64 * 1024 * 2 / repeated.length()));
        bench.run(() -> assertThatIOException().isThrownBy(() -> {
            socket.getOutputStream().write(HexFormat.of().parseHex(first));
            for (int i = 0; i < 512; i++) {
                socket.getOutputStream().write(burst);
            }
        }));
    }

    @ParameterizedTest
    @ValueSource(strings = {KEEP_ALIVE, WELCOME, DATA})
    void aDiallerThatStreamsPacketsIsCutOffAndTheLinksStay(String packet) throws Exception {
        try (RawPeer member = new RawPeer(bench, 2, host).linked()) {
            assertIsCutOff(connectFrom("127.0.0.1"), "", packet);
            member.say("still linked");

            expect(host, "raw: still linked");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"," + KEEP_ALIVE, "," + WELCOME, "," + DATA, WELCOME + "," + KEEP_ALIVE, WELCOME + "," + DATA})
    void aListenerThatStreamsPacketsIsCutOff(String script) throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            bench.run(() ->
                    host.links.greet(host.contact, new Address("127.0.0.1", server.getLocalPort()), Host.text("hi")));
            sockets.add(server.accept());

            assertIsCutOff(sockets.get(0), script.split(",", -1)[0], script.split(",", -1)[1]);
        }
    }

    /** Only Linux has more than one loopback address. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFloodOfConnectionsIsTurnedAwayAndEndsNobodyElsesHandshake() throws Exception {
        try (RawPeer slow = new RawPeer(bench, 2, host)) {
            Socket silent = connectFrom("127.0.0.3");
            int greeting = ProbeConnection.WELCOME.length + Framing.HEADER_BYTES + Handshakes.CHALLENGE_BYTES;
            silent.getInputStream().skipNBytes(greeting);
            while (connectFrom("127.0.0.2").getInputStream().readNBytes(greeting).length == greeting) {
                // The flood goes on until a connection gets no challenge.
                if (sockets.size() > 2 * LinkLimits.HANDSHAKES) {
                    sockets.remove(1).close();
                }
            }

            slow.linked().say("let in");
            expect(host, "raw: let in");
            silent.getOutputStream().write(HexFormat.of().parseHex("0009020000000000000000"));
            assertThat(silent.getInputStream().readAllBytes()).containsExactly(0, 2, 2, TagQueries.SAME_WORLD);
        }
    }
}
