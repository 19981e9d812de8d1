package org.aqualife.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.host.Listing;
import org.junit.jupiter.api.Test;

class ContactCacheTest {
    private static final long WORLD = 7;
    private static final long RING = 1;
    private static final long ASKERS_RING = -1;

    private final ContactCache cache = new ContactCache();
    private long now;

    private static Address peer(int subnet, int host) {
        return new Address("10." + subnet / 256 + "." + subnet % 256 + "." + host, 24_780);
    }

    private static String subnetOf(Address peer) {
        return peer.host().substring(0, peer.host().lastIndexOf('.'));
    }

    private Address list(long ring, int subnet, int host) {
        cache.answer(now, WORLD, peer(subnet, host), new Listing(subnet, ring, true));
        return peer(subnet, host);
    }

    private List<Address> ask(long world) {
        return cache.answer(now, world, new Address("192.0.2.1", 1), new Listing(-1, ASKERS_RING, true));
    }

    private Set<Address> everyContact() {
        Set<Address> seen = new HashSet<>();
        for (int i = 0; i < WorldEntries.MAX_ENTRIES; i++) {
            seen.addAll(ask(WORLD));
        }
        return seen;
    }

    @Test
    void aDeadContactDropsOutWithinThirtySecondsButOneLostListingIsForgiven() {
        Address alive = list(RING, 1, 1);
        Address dead = list(RING, 2, 1);
        now = 20_500;
        assertThat(ask(WORLD)).containsExactlyInAnyOrder(alive, dead);
        list(RING, 1, 1);

        now = 30_000;

        assertThat(ask(WORLD)).containsExactly(alive);
    }

    @Test
    void joinsAreSpreadEvenlyOverTheContactsHoweverOftenTheyListThemselves() {
        List<Address> handedOut = new ArrayList<>();
        for (int subnet = 0; subnet < 20; subnet++) {
            list(RING, subnet, 1);
        }

        for (int join = 0; join < 100; join++) {
            list(RING, 0, 1);
            handedOut.addAll(ask(WORLD));
        }

        for (int subnet = 0; subnet < 20; subnet++) {
            assertThat(Collections.frequency(handedOut, peer(subnet, 1))).isEqualTo(15);
        }
    }

    @Test
    void aPeerThatNeverAskedForAContactGetsInAndIsGivenNone() {
        Address other = list(2, 2, 1);

        assertThat(cache.answer(now, WORLD, peer(1, 1), new Listing(1, RING, false)))
                .isEmpty();

        assertThat(ask(WORLD)).containsExactlyInAnyOrder(other, peer(1, 1));
    }

    @Test
    void aCrowdedSubnetKeepsOnlyItsTwoLatestPeers() {
        Address lonely = list(RING, 1, 1);
        for (int host = 1; host <= 200; host++) {
            list(RING, 2, host);
        }

        assertThat(everyContact()).containsExactlyInAnyOrder(lonely, peer(2, 199), peer(2, 200));
    }

    @Test
    void theContactsOfOneReplyComeFromDifferentSubnets() {
        for (int subnet = 0; subnet < 3; subnet++) {
            list(RING, subnet, 1);
            list(RING, subnet, 2);
        }

        assertThat(ask(WORLD).stream().map(ContactCacheTest::subnetOf).distinct())
                .hasSize(3);
    }

    @Test
    void aFullRosterGivesUpASubnetsSecondPeerBeforeAnothersOnlyOne() {
        for (int subnet = 0; subnet < 60; subnet++) {
            list(RING, subnet, 1);
            list(RING, subnet, 2);
        }

        assertThat(everyContact().stream().map(ContactCacheTest::subnetOf).distinct())
                .hasSize(60);
    }

    @Test
    void aSmallRingIsInEveryReplyHoweverLargeTheOtherIs() {
        Address small = list(2, 1_000, 1);
        for (int subnet = 0; subnet < 500; subnet++) {
            list(RING, subnet, 1);
        }

        for (int i = 0; i < 10; i++) {
            assertThat(ask(WORLD)).hasSize(3).contains(small);
        }
    }

    @Test
    void aPeerIsGivenNeitherItsOwnRingNorItselfNorAnotherWorld() {
        list(RING, 1, 1);

        assertThat(cache.answer(now, WORLD, peer(2, 1), new Listing(2, RING, true)))
                .isEmpty();
        assertThat(cache.answer(now, WORLD, peer(2, 1), new Listing(2, 99, true)))
                .containsExactly(peer(1, 1));
        assertThat(ask(WORLD + 1)).isEmpty();
    }

    @Test
    void oneSourceHoldsABoundedNumberOfEntriesOverAllWorldsAndIsStillAnswered() {
        Address other = list(RING, 1, 1);
        for (int i = 1; i <= 500; i++) {
            cache.answer(now, 100 + i, new Address("2001:db8::" + i, i), new Listing(i, i, true));
        }

        assertThat(cache.answer(now, WORLD, new Address("2001:db8::1", 1), new Listing(5, 5, true)))
                .containsExactly(other);
        assertThat(cache.size()).isEqualTo(1 + ContactCache.MAX_PER_SOURCE);

        now += ContactCache.LIFETIME;
        cache.answer(now, WORLD, new Address("2001:db8::1", 1), new Listing(5, 5, true));
        assertThat(ask(WORLD)).containsExactly(new Address("2001:db8::1", 1));
    }

    @Test
    void madeUpWorldsPushOutNoRealOneAndMakeRoomWhenTheyExpire() {
        Address real = list(RING, 1, 1);
        for (int i = 0; i < 5_000; i++) {
            cache.answer(now, 100 + i, peer(i, 9), new Listing(i, i, true));
        }
        assertThat(cache.size()).isEqualTo(ContactCache.MAX_WORLDS);
        assertThat(ask(WORLD)).containsExactly(real);

        now += ContactCache.LIFETIME;
        cache.answer(now, -5, real, new Listing(1, RING, true));

        assertThat(ask(-5)).containsExactly(real);
    }

    @Test
    void aWorldStaysAtItsConstantSizeWhateverComes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 20_000; i++) {
            now += random.nextInt(3);
            Listing listing = new Listing(random.nextInt(300), random.nextInt(20), random.nextBoolean());
            cache.answer(now, WORLD, peer(random.nextInt(100), random.nextInt(5)), listing);
        }

        assertThat(cache.size()).isEqualTo(WorldEntries.MAX_ENTRIES);
    }
}
