package org.aqualife.overlay.net.link;

import static org.aqualife.overlay.net.Await.await;
import static org.aqualife.overlay.net.link.Bench.expect;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Overlay;
import org.aqualife.overlay.PeerId;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class LinksTest {
    @RegisterExtension
    final Bench bench = new Bench();

    static String[] numbered(String sender, int count) {
        return IntStream.range(0, count).mapToObj(i -> sender + ": " + i).toArray(String[]::new);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 3})
    void aLinkServesBothDirectionsWhoeverDialled(long callersIdentity) throws IOException {
        Host caller = bench.host("a", callersIdentity);
        Host called = bench.host("b", 2);

        bench.run(() -> caller.send(called.contact, "there"));
        expect(called, "a: there");
        bench.run(() -> called.send(caller.at(), "back"));

        expect(caller, "b: back");
    }

    @RepeatedTest(30)
    void whenBothDialAtOnceNothingIsLostReorderedOrReportedClosed(RepetitionInfo repetition) throws IOException {
        Host a = bench.host("a", 1 + 2 * (repetition.getCurrentRepetition() % 2));
        Host b = bench.host("b", 2);
        int headStart = repetition.getCurrentRepetition() % 5 * 4;

        for (int i = 0; i < 200 + headStart; i++) {
            int step = i;
            bench.run(() -> {
                a.send(b.contact, "" + step);
                if (step >= headStart) {
                    b.send(a.contact, "" + (step - headStart));
                }
            });
        }
        expect(b, numbered("a", 200 + headStart));
        expect(a, numbered("b", 200));

        // Both ends must have settled on the same connection.
        a.events.clear();
        bench.run(() -> b.links.disconnect(a.contact.id()));
        expect(a, "closed 2");
    }

    @Test
    void aMessageBearsTheContactThatItsSenderHadAtTheTime() throws IOException {
        Host a = bench.host("a", 1);
        Host b = bench.host("b", 2);

        bench.run(() -> {
            a.send(b.contact, "1");
            a.contact = new Contact(a.contact.id(), a.contact.key(), "renamed", List.of());
            a.send(b.contact, "2");
        });

        expect(b, "a: 1", "renamed: 2");
    }

    @Test
    void theAddressThatLeadsToThePeerWinsTheRace() throws IOException {
        Host a = bench.host("a", 1);
        Host b = bench.host("b", 2);
        Host bystander = bench.host("c", 3);
        try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Address silent = new Address(a.address.host(), mute.getLocalPort());

            bench.run(() -> a.send(b.at(silent, a.address, bystander.address, b.address), "found"));

            expect(b, "a: found");
            assertThat(a.events).isEmpty();
            assertThat(bystander.events).isEmpty();
        }
    }

    @Test
    void aPeerThatHasStoppedClosesItsLinkAndThenRefuses() throws IOException {
        Host a = bench.host("a", 1);
        Host b = bench.host("b", 2);
        bench.run(() -> a.send(b.contact, "hello"));
        expect(b, "a: hello");

        bench.run(b.links::close);
        expect(a, "closed 2");
        bench.run(() -> a.send(b.contact, "still there?"));

        expect(a, "closed 2", "refused 2");
    }

    @Test
    void aLaterRunAtTheSameAddressIsNotTakenForTheEarlierOne() throws IOException {
        Host a = bench.host("a", 1);
        Host b = bench.host("b", 2);
        Contact earlier = new Contact(new PeerId(2, 0), b.contact.key(), "b", b.contact.addresses());

        bench.run(() -> a.send(earlier, "for the earlier run"));

        expect(a, "refused 2");
        assertThat(b.events).isEmpty();
    }

    @Test
    void aPeerOfAnotherWorldIsNotLinked() throws IOException {
        Host a = bench.host("a", 1);
        Host stranger = bench.host("b", 2, Bench.randomKey());

        bench.run(() -> a.send(stranger.contact, "secret"));

        expect(a, "refused 2");
        assertThat(stranger.events).isEmpty();
    }

    @Test
    void silenceEndsADialWithoutBeingTakenForARefusal() throws IOException {
        Host a = bench.host("a", 1);
        Host b = bench.host("b", 2);
        try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            bench.run(() -> a.send(b.at(new Address(a.address.host(), mute.getLocalPort())), "anybody?"));

            bench.skip(LinkLimits.DIAL_TIME);

            expect(a, "unanswered 2");
        }
    }

    @Test
    void aGreetingReachesWhoeverAnswersButNeverTheSender() throws IOException {
        Host a = bench.host("a", 2);
        Host b = bench.host("b", 1);
        Address byName = new Address("localhost", b.address.port());

        bench.run(() -> {
            a.links.greet(a.contact, a.address, Host.text("myself"));
            a.links.greet(a.contact, byName, Host.text("first"));
        });
        expect(b, "a: first");
        bench.run(() -> a.links.greet(a.contact, byName, Host.text("over the same link")));

        expect(b, "a: first", "a: over the same link");
        assertThat(a.events).isEmpty();
    }

    @Test
    void aBurstOfTheLargestPayloadsArrivesWhole() throws IOException {
        Host a = bench.host("a", 1);
        Host b = bench.host("b", 2);

        bench.run(() -> IntStream.range(0, 25)
                .forEach(i -> a.send(b.contact, ("%-" + Overlay.MAX_PAYLOAD + "d").formatted(i))));

        expect(b, numbered("a", 25));
    }

    @Test
    void anIdleLinkClosesWithoutAReportAndIsDialledAgainWhenNeeded() throws IOException {
        Host a = bench.host("a", 1);
        Host b = bench.host("b", 2);
        bench.run(() -> a.send(b.contact, "before"));
        expect(b, "a: before");

        bench.skip(LinkLimits.IDLE_TIME);
        bench.skip(LinkLimits.RETIRE_TIME);
        bench.run(() -> b.send(a.at(), "there is no link for this"));
        bench.run(() -> a.send(b.contact, "after"));

        expect(b, "a: before", "unanswered 1", "a: after");
        assertThat(a.events).isEmpty();
    }

    @Test
    void finishingDeliversEvenWhatStillWaitsForADial() throws IOException {
        Host a = bench.host("a", 2);
        Host b = bench.host("b", 1);
        AtomicBoolean finished = new AtomicBoolean();

        bench.run(() -> {
            a.send(b.contact, "goodbye");
            a.links.finish();
        });
        await().until(() -> {
            bench.run(() -> finished.set(a.links.isFinished()));
            return finished.get();
        });

        assertThat(b.events).containsExactly("a: goodbye", "closed 2");
    }

    @Test
    void oneDialTooManyFailsAtOnce() throws IOException {
        Host a = bench.host("a", 1);
        try (ServerSocket mute = new ServerSocket(0, 100, InetAddress.getLoopbackAddress())) {
            List<Address> silent = List.of(new Address(a.address.host(), mute.getLocalPort()));

            bench.run(() -> IntStream.rangeClosed(0, LinkLimits.DIALS)
                    .forEach(i -> a.send(new Contact(new PeerId(100 + i, 0), a.contact.key(), "", silent), "")));

            assertThat(a.events).containsExactly("unanswered " + (100 + LinkLimits.DIALS));
        }
    }
}
