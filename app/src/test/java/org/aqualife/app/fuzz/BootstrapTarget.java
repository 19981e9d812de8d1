package org.aqualife.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.host.Listing;
import org.aqualife.overlay.net.bootstrap.Reply;
import org.aqualife.overlay.net.bootstrap.Request;

/** What a bootstrap server reads, and what a tank reads from one. */
final class BootstrapTarget implements Target {
    private static final InetAddress SERVER = InetAddress.getLoopbackAddress();

    @Override
    public byte[] sample(Nonsense values) {
        long id = values.random().nextLong();
        List<Address> contacts = Stream.of("192.0.2.1", "2001:db8::1", "127.0.0.1")
                .map(host -> new Address(host, 24_780))
                .toList();
        return id < 0
                ? new Request(id, id, 24_780, values.of(Listing.class)).encode()
                : new Reply(id, contacts).encode();
    }

    @Override
    public boolean read(byte[] input) {
        Optional<Request> request = Request.decode(ByteBuffer.wrap(input));
        Optional<Reply> reply = Reply.decode(ByteBuffer.wrap(input), SERVER);
        request.ifPresent(sound ->
                assertThat(Request.decode(ByteBuffer.wrap(sound.encode()))).contains(sound));
        reply.ifPresent(sound -> assertThat(Reply.decode(ByteBuffer.wrap(sound.encode()), SERVER))
                .contains(sound));
        return request.isPresent() || reply.isPresent();
    }
}
