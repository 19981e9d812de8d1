package org.aqualife.overlay.net.adapter;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InterfaceAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A network adapter at one moment.
 *
 * @param addresses those that another host could dial, IPv4 first; none if the adapter is down
 * @param broadcasts the broadcast address of each of its IPv4 subnets
 * @param networks each address with its netmask; none for a VPN, whose other hosts may be anywhere
 */
public record Adapter(
        String name,
        int index,
        boolean loopback,
        List<InetAddress> addresses,
        List<InetAddress> broadcasts,
        List<Prefix> networks) {
    /** VPNs that pose as an Ethernet adapter. */
    private static final Pattern VPN_NAME =
            Pattern.compile("(tun|tap|utun|wg|ppp|ipsec|zt|tailscale|ham[0-9]).*|.*vpn.*", Pattern.CASE_INSENSITIVE);

    public Adapter {
        networks = List.copyOf(networks);
        addresses = List.copyOf(addresses);
        broadcasts = List.copyOf(broadcasts);
    }

    static Adapter of(NetworkInterface device) throws SocketException {
        List<InetAddress> v4 = new ArrayList<>();
        List<InetAddress> v6 = new ArrayList<>();
        List<InetAddress> broadcasts = new ArrayList<>();
        List<Prefix> networks = new ArrayList<>();
        for (InterfaceAddress entry : device.isUp() ? device.getInterfaceAddresses() : List.<InterfaceAddress>of()) {
            InetAddress address = entry.getAddress();
            if (address instanceof Inet4Address) {
                v4.add(address);
                InetAddress broadcast = entry.getBroadcast();
                int prefix = entry.getNetworkPrefixLength();
                networks.add(new Prefix(address, prefix));
                if (broadcast != null && !broadcast.isAnyLocalAddress()) {
                    broadcasts.add(broadcast);
                } else if (!device.isLoopback() && !device.isPointToPoint() && prefix > 0 && prefix < 31) {
                    broadcasts.add(lastOfSubnet(address, prefix));
                }
            } else if (!address.isLinkLocalAddress()) {
                // A scope means nothing on another host, so it is dropped; and without one, a link-local
                // address cannot be dialled.
                v6.add(IpLiteral.of(address.getAddress()));
                networks.add(new Prefix(IpLiteral.of(address.getAddress()), entry.getNetworkPrefixLength()));
            }
        }
        List<InetAddress> all = new ArrayList<>(v4);
        all.addAll(v6);
        if (device.isLoopback()) {
            all = all.stream().filter(InetAddress::isLoopbackAddress).limit(1).toList();
        }
        return new Adapter(
                device.getName(),
                device.getIndex(),
                device.isLoopback(),
                all,
                broadcasts,
                device.isPointToPoint() ? List.of() : networks);
    }

    /** For an adapter that was configured without a broadcast address. */
    static InetAddress lastOfSubnet(InetAddress address, int prefix) {
        int last = ByteBuffer.wrap(address.getAddress()).getInt() | (-1 >>> prefix);
        return IpLiteral.of(ByteBuffer.allocate(4).putInt(last).array());
    }

    /** Whether it looks like a VPN's: it has a single far end, or a name that VPNs use. */
    public boolean isTunnel() {
        return !loopback
                && !addresses.isEmpty()
                && (networks.isEmpty() || VPN_NAME.matcher(name).matches());
    }

    /** Whether this host has the first address of a network, as it has in those that it makes for containers and VMs. */
    public boolean isGateway() {
        return networks.stream().anyMatch(Prefix::isFirstHost);
    }

    /** Whether the address is in one of its networks. */
    public boolean covers(InetAddress address) {
        return networks.stream().anyMatch(network -> network.contains(address));
    }

    /** The first address of each family. */
    List<InetAddress> primaryAddresses() {
        Set<Class<?>> families = new HashSet<>();
        return addresses.stream().filter(each -> families.add(each.getClass())).toList();
    }

    /** The system's handle on it, unless it has gone since the scan. */
    public NetworkInterface device() throws SocketException {
        NetworkInterface device = NetworkInterface.getByName(name);
        if (device == null) {
            throw new SocketException("the adapter " + name + " has gone");
        }
        return device;
    }
}
