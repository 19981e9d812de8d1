package org.aqualife.overlay.net.checkup;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import org.aqualife.overlay.net.adapter.IpLiteral;
import org.aqualife.overlay.net.link.Knock;
import org.aqualife.overlay.net.link.Knock.Outcome;
import org.junit.jupiter.api.Test;

class OtherPassphrasesTest {
    private long now;
    private int knocks;
    private Outcome outcome = Outcome.OTHER_PASSPHRASE;
    private final OtherPassphrases seen = new OtherPassphrases(() -> now, address -> {
        knocks++;
        return CompletableFuture.completedFuture(Knock.of(outcome));
    });

    @Test
    void aRefusalCountsOnlyIfAKnockBlamesThePassphrase() {
        seen.suspect(host(1));
        outcome = Outcome.OTHER_WORLD;
        seen.suspect(host(2));
        outcome = Outcome.ANSWERED;
        seen.suspect(host(3));

        assertThat(seen.hosts()).containsExactly("10.0.0.1");
    }

    @Test
    void aHostIsForgottenOnceItHasBeenQuietForLongEnough() {
        seen.seen(host(1).getAddress());
        seen.seen(host(2).getAddress());
        now = OtherPassphrases.MEMORY_MILLIS - 1;
        seen.seen(host(2).getAddress());
        now++;

        assertThat(seen.hosts()).containsExactly("10.0.0.2");
    }

    @Test
    void aFloodCostsOnlySoManyKnocksAndHosts() {
        for (int i = 0; i < 200; i++) {
            seen.suspect(host(i));
            seen.suspect(host(i));
            seen.seen(host(i).getAddress());
        }
        assertThat(knocks).isEqualTo(OtherPassphrases.MAX_HOSTS);
        assertThat(seen.hosts()).hasSize(OtherPassphrases.MAX_HOSTS);

        now = OtherPassphrases.QUIET_MILLIS;
        seen.suspect(host(0));
        assertThat(knocks).isEqualTo(OtherPassphrases.MAX_HOSTS + 1);
    }

    private static InetSocketAddress host(int number) {
        return new InetSocketAddress(IpLiteral.parse("10.0.0." + number).orElseThrow(), 24_780);
    }
}
