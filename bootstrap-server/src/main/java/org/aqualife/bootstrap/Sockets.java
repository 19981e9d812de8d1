package org.aqualife.bootstrap;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.aqualife.overlay.net.adapter.Adapters;

/**
 * The server's port. A reply from the wildcard socket leaves with whichever address the route prefers, and a client's
 * firewall drops it if that is not the one that was asked. So beside the wildcard, each address gets its own socket.
 */
final class Sockets implements Closeable {
    private final Selector selector = Selector.open();
    private final DatagramChannel main;
    private final InetSocketAddress address;
    private final Map<InetAddress, DatagramChannel> byAddress = new HashMap<>();

    Sockets(InetSocketAddress wanted) throws IOException {
        try {
            main = open(wanted, false);
        } catch (IOException e) {
            selector.close();
            throw e;
        }
        address = new InetSocketAddress(wanted.getAddress(), main.socket().getLocalPort());
    }

    InetSocketAddress address() {
        return address;
    }

    private DatagramChannel open(InetSocketAddress local, boolean besideMain) throws IOException {
        DatagramChannel channel = DatagramChannel.open();
        try {
            channel.setOption(StandardSocketOptions.SO_REUSEADDR, besideMain).bind(local);
            channel.setOption(StandardSocketOptions.SO_REUSEADDR, false);
            channel.configureBlocking(false).register(selector, SelectionKey.OP_READ);
            return channel;
        } catch (IOException e) {
            channel.close();
            throw e;
        } catch (UnsupportedAddressTypeException e) {
            channel.close();
            throw new IOException("this host has no IPv6", e);
        }
    }

    /** Where this fails, the wildcard socket still serves, and the next call tries again. */
    void followAdapters() {
        if (!address.getAddress().isAnyLocalAddress()) {
            return;
        }
        try {
            Set<InetAddress> current = Adapters.scan(null).all().stream()
                    .flatMap(adapter -> adapter.addresses().stream())
                    .collect(Collectors.toSet());
            for (InetAddress known : List.copyOf(byAddress.keySet())) {
                if (!current.contains(known)) {
                    byAddress.remove(known).close();
                }
            }
            current.stream().filter(each -> !byAddress.containsKey(each)).forEach(this::add);
        } catch (IOException noAdapters) {
            // The wildcard socket still serves.
        }
    }

    private void add(InetAddress host) {
        try {
            // Shared only for this moment, so that a second server still finds the port taken.
            main.setOption(StandardSocketOptions.SO_REUSEADDR, true);
            try {
                byAddress.put(host, open(new InetSocketAddress(host, address.getPort()), true));
            } finally {
                main.setOption(StandardSocketOptions.SO_REUSEADDR, false);
            }
        } catch (IOException notYetUsable) {
            // An IPv6 address cannot be bound while the system checks that it is unique.
        }
    }

    /** Waits until a socket has a datagram, the time is up or the thread is interrupted. */
    void await(long millis, Consumer<DatagramChannel> readable) throws IOException {
        selector.select(key -> readable.accept((DatagramChannel) key.channel()), millis);
    }

    @Override
    public void close() throws IOException {
        selector.close();
        main.close();
        for (DatagramChannel channel : byAddress.values()) {
            channel.close();
        }
    }
}
