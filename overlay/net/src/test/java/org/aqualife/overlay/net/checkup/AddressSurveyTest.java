package org.aqualife.overlay.net.checkup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.adapter.Adapter;
import org.aqualife.overlay.net.adapter.Adapters;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.checkup.Sighting.Source;
import org.aqualife.overlay.net.link.Knock;
import org.aqualife.overlay.net.link.Knock.Outcome;
import org.junit.jupiter.api.Test;

class AddressSurveyTest {
    private static final String DOCKER = "172.17.0.1";

    private final Map<Address, Knock> targets = new HashMap<>();
    private final List<Address> knocked = new ArrayList<>();
    private final Adapter bridge =
            new Adapter("docker0", 2, false, List.of(IpLiteral.parse(DOCKER).orElseThrow()), List.of(), List.of());
    private final AddressSurvey addressSurvey = new AddressSurvey(new Adapters(List.of(bridge), null), address -> {
        knocked.add(address);
        return CompletableFuture.completedFuture(targets.getOrDefault(address, Knock.of(Outcome.SILENT)));
    });

    @Test
    void aPeerThatIsFoundInEveryWayIsOneSightingAndEachAddressIsTriedOnce() {
        Contact peer = peer(1, "10.8.0.2", "10.0.0.2");
        targets.put(at("10.0.0.2"), new Knock(Outcome.ANSWERED, peer.id()));
        targets.put(at("reef.example"), new Knock(Outcome.ANSWERED, peer.id()));

        addressSurvey.add(at("reef.example"), Source.CONFIGURED);
        addressSurvey.addBroadcaster(peer);
        addressSurvey.addBroadcaster(peer);
        addressSurvey.add(at("10.8.0.2"), Source.MDNS);

        assertThat(addressSurvey.finish(null))
                .extracting(Sighting::contact, Sighting::sources, Sighting::outcome)
                .containsExactly(
                        tuple(peer, Set.of(Source.CONFIGURED, Source.BROADCAST, Source.MDNS), Outcome.ANSWERED));
        assertThat(knocked).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void anotherPeerAtItsAddressDoesNotMakeAPeerReachable() {
        targets.put(at("192.168.1.2"), new Knock(Outcome.ANSWERED, new PeerId(2, 2)));

        addressSurvey.addBroadcaster(peer(1, "192.168.1.2"));

        assertThat(addressSurvey.finish(null)).extracting(Sighting::outcome).containsExactly(Outcome.CLOSED);
    }

    @Test
    void namesGroupsAndThisHostsOwnAddressesAreNotTriedForAPeerElsewhere() {
        addressSurvey.addBroadcaster(peer(1, "reef.example", "224.0.0.1", "0.0.0.0", "127.0.0.1", DOCKER, "10.0.0.2"));

        assertThat(knocked).containsExactly(at("10.0.0.2"));
    }

    @Test
    void aCrowdCostsOnlySoManyKnocksAndDoesNotPushOutWhatTheUserNamed() {
        for (int i = 0; i < 1_000; i++) {
            addressSurvey.addBroadcaster(peer(i, "10.1." + i / 200 + "." + i % 200));
            addressSurvey.add(at("10.2." + i / 200 + "." + i % 200), Source.MDNS);
        }
        addressSurvey.add(at("reef.example"), Source.CONFIGURED);

        assertThat(addressSurvey.finish(null)).hasSize(AddressSurvey.MAX_KNOCKS + 1);
        assertThat(knocked).hasSize(AddressSurvey.MAX_KNOCKS + 1).contains(at("reef.example"));
    }

    private static Contact peer(long id, String... hosts) {
        return new Contact(
                new PeerId(id, id),
                new Key(0, id),
                "",
                Stream.of(hosts).map(AddressSurveyTest::at).toList());
    }

    private static Address at(String host) {
        return new Address(host, 24_780);
    }
}
