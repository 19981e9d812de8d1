package org.aqualife.overlay.net.adapter;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aqualife.overlay.Address;
import org.aqualife.overlay.Contact;
import org.jspecify.annotations.Nullable;

/**
 * The host's adapters at one moment, and the user's choice among them.
 *
 * @param chosen the name of the only adapter that may be used, or null for all of them
 */
public record Adapters(List<Adapter> all, @Nullable String chosen) {
    /** Names the loopback adapter on every system. */
    public static final String LOOPBACK = "lo";

    public Adapters {
        all = List.copyOf(all);
    }

    /** Asks the operating system, which takes a while on some: keep it off the event loop. */
    public static Adapters scan(@Nullable String chosen) throws SocketException {
        List<Adapter> all = new ArrayList<>();
        for (NetworkInterface device : Collections.list(NetworkInterface.getNetworkInterfaces())) {
            try {
                all.add(Adapter.of(device));
            } catch (SocketException removedMeanwhile) {
                // The next scan will not list it.
            }
        }
        all.sort(Comparator.comparingInt(Adapter::index));
        return new Adapters(all, chosen);
    }

    public boolean confined() {
        return chosen != null;
    }

    public boolean choiceExists() {
        return all.stream().anyMatch(this::isChosen);
    }

    /** Loopback stands in while there is nothing else, so that the peers of one host still meet. */
    public List<Adapter> inUse() {
        List<Adapter> usable =
                all.stream().filter(each -> !each.addresses().isEmpty()).toList();
        List<Adapter> wanted = usable.stream()
                .filter(each -> confined() ? isChosen(each) : !each.loopback())
                .toList();
        return wanted.isEmpty() ? usable.stream().filter(Adapter::loopback).toList() : wanted;
    }

    public boolean isChosen(Adapter adapter) {
        return adapter.name().equals(chosen) || (LOOPBACK.equals(chosen) && adapter.loopback());
    }

    /** Those in use that lead to other hosts. */
    public List<Adapter> external() {
        return inUse().stream().filter(adapter -> !adapter.loopback()).toList();
    }

    /**
     * IPv4 first, and no more than a contact holds. If there are more, the earlier adapters are preferred, but none gets a
     * second address of a family while another has none.
     */
    public List<InetAddress> addresses() {
        List<Adapter> used = inUse();
        Set<InetAddress> kept = Stream.concat(
                        used.stream().flatMap(adapter -> adapter.primaryAddresses().stream()), everyAddress())
                .distinct()
                .limit(Contact.MAX_ADDRESSES)
                .collect(Collectors.toSet());
        return everyAddress()
                .filter(kept::contains)
                .sorted(Comparator.comparing(address -> !(address instanceof Inet4Address)))
                .toList();
    }

    boolean fitInContact() {
        return everyAddress().count() <= Contact.MAX_ADDRESSES;
    }

    private Stream<InetAddress> everyAddress() {
        return inUse().stream().flatMap(adapter -> adapter.addresses().stream()).distinct();
    }

    /** The address that mDNS publishes on each adapter. None on loopback, where nothing filters broadcast. */
    public List<InetAddress> forMdns() {
        return external().stream().map(adapter -> adapter.addresses().get(0)).toList();
    }

    /** What others are told to dial. */
    public List<Address> advertised(int port) {
        return addresses().stream()
                .map(address -> new Address(address.getHostAddress(), port))
                .toList();
    }

    /** The wildcard, unless the node is confined to one adapter. */
    public List<InetSocketAddress> listening(int port) {
        return confined()
                ? addresses().stream()
                        .map(address -> new InetSocketAddress(address, port))
                        .toList()
                : List.of(new InetSocketAddress(port));
    }

    /** Whether a dial to this address stays on this host, whoever else claims to have it. */
    public boolean isOwn(InetAddress address) {
        return address.isLoopbackAddress()
                || all.stream().anyMatch(adapter -> adapter.addresses().contains(address));
    }

    /** False for a host name. */
    public boolean isOwn(Address address) {
        return IpLiteral.parse(address.host()).filter(this::isOwn).isPresent();
    }

    /**
     * The names of the adapters in whose networks a peer with these addresses is. An address that this host has too, as
     * with Docker's bridge, says nothing, unless the peer has no other and so is on this host.
     */
    public Set<String> sharedWith(List<Address> addresses) {
        List<InetAddress> elsewhere = addresses.stream()
                .flatMap(address -> IpLiteral.parse(address.host()).stream())
                .filter(address -> !isOwn(address))
                .toList();
        return inUse().stream()
                .filter(adapter -> elsewhere.isEmpty() || elsewhere.stream().anyMatch(adapter::covers))
                .map(Adapter::name)
                .collect(Collectors.toSet());
    }

    /** Whether a dial would leave by an adapter that may be used. */
    public boolean mayDial(InetSocketAddress target) {
        if (!confined()) {
            return true;
        }
        if (inUse().stream().allMatch(Adapter::loopback)) {
            return target.getAddress().isLoopbackAddress();
        }
        // KryoNet cannot bind a socket before it dials.
        return routeTo(target).filter(this::isChosen).isPresent();
    }

    /** The adapter by which the system would send there. It opens a socket: keep it off the event loop. */
    public Optional<Adapter> routeTo(InetSocketAddress target) {
        if (!IpStack.supports(target.getAddress())) {
            return Optional.empty();
        }
        // Connecting a UDP socket sends nothing, and shows the route.
        try (DatagramSocket probe = new DatagramSocket()) {
            probe.connect(target);
            NetworkInterface exit = NetworkInterface.getByInetAddress(probe.getLocalAddress());
            return all.stream()
                    .filter(adapter -> exit != null && adapter.name().equals(exit.getName()))
                    .findFirst();
        } catch (IOException noRoute) {
            return Optional.empty();
        }
    }
}
