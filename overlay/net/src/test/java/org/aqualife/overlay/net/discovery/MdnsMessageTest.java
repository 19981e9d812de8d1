package org.aqualife.overlay.net.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.InetAddress;
import java.util.Optional;
import java.util.Random;
import org.aqualife.overlay.Address;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MdnsMessageTest {
    private static MdnsService service(String host) {
        return new MdnsService("aqualife-0123-2", "00ff", new Address(host, 24_780));
    }

    private static Optional<MdnsMessage> read(byte[] bytes) {
        return MdnsMessage.read(new DatagramPacket(bytes, bytes.length, InetAddress.getLoopbackAddress(), 5353));
    }

    @ParameterizedTest
    @ValueSource(strings = {"198.51.100.7", "2001:db8:0:0:0:0:0:7"})
    void aResponseOffersItsServiceOrWithdrawsIt(String host) throws IOException {
        MdnsMessage offer = read(MdnsMessage.response(service(host), 120)).orElseThrow();
        MdnsMessage withdrawal = read(MdnsMessage.response(service(host), 0)).orElseThrow();

        assertThat(offer.offered()).containsExactly(service(host));
        assertThat(offer.withdrawn()).isEmpty();
        assertThat(withdrawal.withdrawn()).containsExactly(service(host));
        assertThat(withdrawal.offered()).isEmpty();
    }

    @Test
    void damagedResponsesAreReadOrIgnoredAndNeverThrow() throws IOException {
        byte[] whole = MdnsMessage.response(service("198.51.100.7"), 120);
        Random random = new Random(1);
        int ignored = 0;
        for (int i = 0; i < 500; i++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            ignored += read(damaged).isEmpty() ? 1 : 0;
        }

        assertThat(ignored).isBetween(1, 499);
    }
}
