package org.aqualife.overlay.net.discovery;

import static org.aqualife.overlay.net.Await.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.NodeSettings;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.wire.Codec;
import org.aqualife.overlay.peer.Payload;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BroadcastTest {
    private final long world = ThreadLocalRandom.current().nextLong();
    private final List<Station> stations = new ArrayList<>();

    private final class Station {
        final List<String> heard = new CopyOnWriteArrayList<>();
        final Contact contact;
        final Broadcast broadcast;

        Station(String name, long tag, String key) throws IOException {
            contact = new Contact(new PeerId(stations.size(), 0), new Key(0, 0), name, List.of());
            Datagrams format = new Datagrams(tag, DatagramsTest.key(key), Codec.standard());
            broadcast = new Broadcast(
                    contact.id(), NodeSettings.USUAL_PORT, format, (source, from, message) -> heard.add(from.name()));
            stations.add(this);
            broadcast.use(Adapters.scan(Adapters.LOOPBACK));
            assertThat(broadcast.isComplete()).isTrue();
        }

        void call() {
            broadcast.send(contact, new Payload(Bytes.EMPTY));
        }
    }

    @AfterEach
    void closeAll() {
        stations.forEach(station -> station.broadcast.close());
    }

    @Test
    void everyOtherPeerOfTheWorldOnThisHostHearsABroadcastAndNobodyElse() throws IOException {
        Station a = new Station("a", world, "key");
        Station b = new Station("b", world, "key");
        Station c = new Station("c", world, "key");

        new Station("other world", world + 1, "key").call();
        new Station("other passphrase", world, "other key").call();
        a.call();
        b.call();

        await().untilAsserted(() -> {
            assertThat(a.heard).containsExactly("b");
            assertThat(b.heard).containsExactly("a");
            assertThat(c.heard).containsExactlyInAnyOrder("a", "b");
        });
    }

    @Test
    void broadcastsGoOnAfterTheSocketsAreReplaced() throws IOException {
        Station a = new Station("a", world, "key");
        Station b = new Station("b", world, "key");

        a.broadcast.use(Adapters.scan(Adapters.LOOPBACK));
        b.broadcast.use(Adapters.scan(Adapters.LOOPBACK));
        a.call();

        await().untilAsserted(() -> assertThat(b.heard).containsExactly("a"));
    }

    @Test
    void aListenerThatThrowsDoesNotEndTheListening() throws IOException {
        Station a = new Station("a", world, "key");
        AtomicInteger calls = new AtomicInteger();
        Datagrams format = new Datagrams(world, DatagramsTest.key("key"), Codec.standard());
        try (Broadcast faulty =
                new Broadcast(new PeerId(9, 9), NodeSettings.USUAL_PORT, format, (source, from, message) -> {
                    throw new IllegalStateException("call " + calls.incrementAndGet());
                })) {
            faulty.use(Adapters.scan(Adapters.LOOPBACK));
            a.call();
            a.call();

            await().untilAsserted(() -> assertThat(calls).hasValue(2));
        }
    }
}
