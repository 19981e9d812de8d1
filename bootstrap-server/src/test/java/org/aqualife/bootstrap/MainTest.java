package org.aqualife.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.aqualife.overlay.host.Listing;
import org.aqualife.overlay.net.bootstrap.Reply;
import org.aqualife.overlay.net.bootstrap.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class MainTest {
    private final StringWriter errors = new StringWriter();

    private int run(String arguments) {
        return Main.commandLine().setErr(new PrintWriter(errors)).execute(arguments.split(" "));
    }

    private static DatagramSocket socketAt(String host) throws SocketException {
        return new DatagramSocket(new InetSocketAddress(host, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "--bind 127.0.0.1 --prot 1, --prot",
        "--bind 127.0.0.1 --port 0, between 1 and 65535",
        "--bind 127.0.0.1 --port many, many",
        "--bind 127.0.0.256, not an IP address"
    })
    void aWrongOptionExitsWithTwoAndOneLine(String arguments, String cause) {
        assertThat(run(arguments)).isEqualTo(2);
        assertThat(errors.toString()).hasLineCount(1).contains(cause);
    }

    @Test
    void aPortThatIsTakenIsNamedInOneLine() throws IOException {
        try (DatagramSocket taken = socketAt("127.0.0.1")) {
            assertThat(run("--bind 127.0.0.1 --port " + taken.getLocalPort())).isOne();
            assertThat(errors.toString()).hasLineCount(1).contains("127.0.0.1:" + taken.getLocalPort());
        }
    }

    @Test
    @DisabledOnOs(value = OS.MAC, disabledReason = "its loopback has only one address")
    void aServerWithA64MegabyteHeapAnswersTenThousandPeersSaysOneLineAndEndsOnASignal() throws Exception {
        InetSocketAddress address;
        try (DatagramSocket probe = socketAt("127.0.0.1")) {
            address = (InetSocketAddress) probe.getLocalSocketAddress();
        }
        Process server = launch(address.getPort());
        try (BufferedReader output = server.inputReader(UTF_8)) {
            assertThat(output.readLine()).endsWith("listening on UDP 127.0.0.1:" + address.getPort());

            int worlds = 500;
            for (int peer = 0; peer < 10_000; peer++) {
                Request request = new Request(peer, peer % worlds, 24_780, new Listing(peer, peer, true));
                Reply reply = exchange("127.1." + peer / 250 + "." + (1 + peer % 250), address, request);
                assertThat(reply.id()).isEqualTo(peer);
                assertThat(reply.contacts()).hasSize(Math.min(Reply.MAX_CONTACTS, peer / worlds));
            }

            // Through the handle, which leaves the output open.
            server.toHandle().destroy();
            assertThat(server.waitFor(30, TimeUnit.SECONDS)).isTrue();
            assertThat(output.readLine()).isNull();
        } finally {
            server.destroyForcibly();
        }
    }

    private static Process launch(int port) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                java, "-Xmx64m", Main.class.getName(), "--bind", "127.0.0.1", "--port", Integer.toString(port));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder.redirectErrorStream(true).start();
    }

    /** Sends again, as a peer does, when the total rate is exceeded. */
    private static Reply exchange(String source, InetSocketAddress server, Request request) throws IOException {
        try (DatagramSocket socket = socketAt(source)) {
            socket.connect(server);
            socket.setSoTimeout(200);
            DatagramPacket reply = new DatagramPacket(new byte[Request.BYTES], Request.BYTES);
            while (true) {
                socket.send(new DatagramPacket(request.encode(), Request.BYTES));
                try {
                    socket.receive(reply);
                    return Reply.decode(ByteBuffer.wrap(reply.getData()), InetAddress.getLoopbackAddress())
                            .orElseThrow();
                } catch (SocketTimeoutException e) {
                    assertThat(Thread.currentThread().isInterrupted()).isFalse();
                }
            }
        }
    }
}
