package org.aqualife.overlay.net.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.host.Listing;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.bootstrap.BootstrapClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Timeout(60)
class DiallerTest {
    /** In a JVM of its own, since one decides at its start whether it has IPv6, and nothing else may open files. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutIpv6NoWayOfFailingLeavesADescriptorOpen() throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.net.preferIPv4Stack=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FailingDials.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
                .containsExactly("[UNREACHABLE, REFUSED, BROKEN] NO_ROUTE", "0 more descriptors");
    }

    static final class FailingDials implements Pipe.Events {
        private final BlockingQueue<Pipe.End> ends = new LinkedBlockingQueue<>();
        private final Adapters adapters = new Adapters(List.of(), null);

        public static void main(String[] arguments) throws IOException, InterruptedException {
            FailingDials dials = new FailingDials();
            System.out.println(dials.failInEveryWay());
            int before = descriptors();
            for (int i = 0; i < 20; i++) {
                dials.failInEveryWay();
            }
            System.out.println(Math.max(0, descriptors() - before) + " more descriptors");
        }

        /** Sockets and selectors only: the JVM opens files of its own at any time. */
        private static int descriptors() throws IOException {
            int count = 0;
            for (File descriptor : new File("/proc/self/fd").listFiles()) {
                try {
                    count += Files.readSymbolicLink(descriptor.toPath()).isAbsolute() ? 0 : 1;
                } catch (NoSuchFileException closedMeanwhile) {
                    // The listing's own descriptor is among them.
                }
            }
            return count;
        }

        private String failInEveryWay() throws IOException, InterruptedException {
            InetSocketAddress address;
            Pipe.End garbled;
            try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                address = (InetSocketAddress) server.getLocalSocketAddress();
                Dialler.dial(address, adapters, this);
                try (Socket accepted = server.accept()) {
                    accepted.getOutputStream().write(new byte[] {0, 1, 1});
                    garbled = ends.take();
                }
            }
            Dialler.dial(address, adapters, this);
            Pipe.End refused = ends.take();
            Dialler.dial(address, adapters, this).close();
            ends.take();
            Dialler.dial(
                    new InetSocketAddress(IpLiteral.parse("::1").orElseThrow(), address.getPort()), adapters, this);
            return List.of(ends.take(), refused, garbled) + " "
                    + new BootstrapClient(1, 1, () -> adapters)
                            .ask(new Address("::1", address.getPort()), new Listing(1, 1, true))
                            .join();
        }

        @Override
        public void opened(Pipe pipe) {}

        @Override
        public void received(Pipe pipe, byte[] frame) {}

        @Override
        public void closed(Pipe pipe, Pipe.End end) {
            ends.add(end);
        }
    }
}
