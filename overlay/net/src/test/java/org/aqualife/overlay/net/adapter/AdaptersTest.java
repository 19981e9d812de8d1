package org.aqualife.overlay.net.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aqualife.overlay.Address;
import org.junit.jupiter.api.Test;

/** Adapters made up for the occasion: nothing here opens a socket. */
class AdaptersTest {
    private final Adapter loopback = new Adapter("lo0", 1, true, List.of(ip("127.0.0.1")), List.of(), List.of());
    private final Adapter wired = adapter("eth0", "198.51.100.1", "2001:db8::1");
    private final Adapter wireless = adapter("wlan0", "203.0.113.1");

    private static InetAddress ip(String literal) {
        return IpLiteral.parse(literal).orElseThrow();
    }

    private static Adapter adapter(String name, String... addresses) {
        List<InetAddress> all = Arrays.stream(addresses).map(AdaptersTest::ip).toList();
        return new Adapter(
                name,
                2,
                false,
                all,
                List.of(),
                all.stream()
                        .map(each -> new Prefix(each, each instanceof Inet4Address ? 25 : 128))
                        .toList());
    }

    @Test
    void everyAdapterButLoopbackIsAdvertisedWithIpv4First() {
        assertThat(new Adapters(List.of(loopback, wired, wireless), null).advertised(7))
                .map(Address::host)
                .containsExactly("198.51.100.1", "203.0.113.1", "2001:db8:0:0:0:0:0:1");
    }

    @Test
    void loopbackStandsInWhileNoAdapterIsUp() {
        assertThat(new Adapters(List.of(loopback, adapter("eth0")), null).inUse())
                .containsExactly(loopback);
    }

    @Test
    void aChosenAdapterIsTheOnlyOneListenedOn() {
        assertThat(new Adapters(List.of(loopback, wired, wireless), "wlan0").listening(7))
                .containsExactly(new InetSocketAddress(ip("203.0.113.1"), 7));
    }

    @Test
    void loMeansLoopbackWhateverItIsCalledAndDialsNothingElse() {
        Adapters adapters = new Adapters(List.of(loopback, wired), "lo");

        assertThat(adapters.choiceExists()).isTrue();
        assertThat(adapters.inUse()).containsExactly(loopback);
        assertThat(adapters.mayDial(new InetSocketAddress(ip("127.0.0.1"), 7))).isTrue();
        assertThat(adapters.mayDial(new InetSocketAddress(ip("198.51.100.1"), 7)))
                .isFalse();
    }

    @Test
    void aMissingBroadcastAddressFollowsFromTheNetmask() {
        assertThat(Adapter.lastOfSubnet(ip("198.51.100.1"), 22)).isEqualTo(ip("198.51.103.255"));
        assertThat(Adapter.lastOfSubnet(ip("198.51.100.1"), 28)).isEqualTo(ip("198.51.100.15"));
    }

    @Test
    void aPeerIsInTheNetworksThatItsAddressesFitButAnAddressOfThisHostsOwnSaysNothing() {
        Adapters adapters = new Adapters(List.of(loopback, wired, wireless), null);

        assertThat(adapters.sharedWith(at("198.51.100.127"))).containsExactly("eth0");
        assertThat(adapters.sharedWith(at("198.51.100.128"))).isEmpty();
        assertThat(adapters.sharedWith(at("2001:db8::ffff", "203.0.113.1"))).containsExactly("eth0");
        assertThat(adapters.sharedWith(at("2001:db8:0:1::1", "203.0.113.2"))).containsExactly("wlan0");
        assertThat(adapters.sharedWith(at("198.51.100.1", "203.0.113.1"))).containsExactlyInAnyOrder("eth0", "wlan0");
    }

    private static List<Address> at(String... hosts) {
        return Arrays.stream(hosts).map(host -> new Address(host, 1)).toList();
    }

    @Test
    void anAdapterWithManyAddressesDoesNotCrowdOutTheNext() {
        Adapter aliased = adapter(
                "eth0", IntStream.range(10, 20).mapToObj(n -> "198.51.100." + n).toArray(String[]::new));

        assertThat(new Adapters(List.of(aliased, wireless), null).addresses())
                .hasSize(8)
                .contains(ip("203.0.113.1"));
    }

    @Test
    void behindManyContainerNetworksTheAdapterWhoseGatewayIsAnotherHostIsAdvertised() {
        Adapters ranked = new AdapterRanking(adapters -> List.of()).rank(behindTwentyNetworks(1));

        assertThat(ranked.addresses()).hasSize(8).contains(ip("203.0.113.7"));
    }

    @Test
    void amongAdaptersThatLookAlikeTheOneWithTheDefaultRouteIsAdvertised() {
        Adapters adapters = behindTwentyNetworks(2);
        AdapterRanking ranking =
                new AdapterRanking(scanned -> List.of(scanned.all().get(20)));

        assertThat(ranking.rank(adapters).addresses()).contains(ip("203.0.113.7"));
    }

    @Test
    void amongAdaptersThatLookAlikeTheOneOnWhichAnotherHostIsHeardIsAdvertised() {
        Adapters adapters = behindTwentyNetworks(2);
        AdapterRanking ranking = new AdapterRanking(scanned -> List.of());
        adapters.all().forEach(own -> ranking.peerAt(own.addresses().get(0), adapters));
        assertThat(ranking.rank(adapters).addresses()).doesNotContain(ip("203.0.113.7"));

        ranking.peerAt(ip("203.0.113.8"), adapters);
        assertThat(ranking.rank(adapters).addresses()).contains(ip("203.0.113.7"));
    }

    @Test
    void aScopeThatNamesAnAdapterIsLeftToALookUp() throws SocketException {
        String name = Adapters.scan(Adapters.LOOPBACK).inUse().get(0).name();

        assertThat(IpLiteral.parse("::1%" + name)).isEmpty();
        assertThat(IpLiteral.parse("fe80::1%1")).isPresent();
    }

    private static Adapters behindTwentyNetworks(int host) {
        Stream<Adapter> virtual = IntStream.range(0, 20).mapToObj(n -> adapter("net" + n, "10.0." + n + "." + host));
        return new Adapters(
                Stream.concat(virtual, Stream.of(adapter("usb0", "203.0.113.7")))
                        .toList(),
                null);
    }
}
