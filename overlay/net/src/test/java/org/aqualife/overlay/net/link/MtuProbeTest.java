package org.aqualife.overlay.net.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Loopback loses no packets, so this shows what is not taken for a loss. {@code DoctorIT} shows what is. */
class MtuProbeTest {
    @RegisterExtension
    final Bench bench = new Bench();

    private Host host;
    private InetSocketAddress target;

    @BeforeEach
    void startHost() throws IOException {
        host = bench.host("host", 1);
        target = new InetSocketAddress(host.address.host(), host.address.port());
    }

    @Test
    void aLongHelloGetsAnAnswerAsLong() throws IOException {
        try (ProbeConnection connection = ProbeConnection.to(target)) {
            connection.readWelcome();
            connection.sendHello(bench.key, MtuProbe.PADDING_BYTES);

            assertThat(connection.read()).hasSize(NoiseSession.HELLO_BYTES + MtuProbe.PADDING_BYTES);
        }
    }

    @Test
    void aPeerThatAnswersOrRefusesOrIsGoneIsNotBlamedOnThePath() {
        assertThat(MtuProbe.losesLargePackets(target, bench.key)).isFalse();
        assertThat(MtuProbe.losesLargePackets(target, Bench.randomKey())).isFalse();
        assertThat(host.events).isEmpty();

        bench.run(host.links::close);
        assertThat(MtuProbe.losesLargePackets(target, bench.key)).isFalse();
    }
}
