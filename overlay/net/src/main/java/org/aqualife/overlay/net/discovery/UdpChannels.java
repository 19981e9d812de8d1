package org.aqualife.overlay.net.discovery;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.List;
import org.aqualife.overlay.net.adapter.Adapter;
import org.tinylog.Logger;

/** Opens UDP channels and closes them together, so that one whose setting-up fails is not lost. */
final class UdpChannels implements AutoCloseable {
    private final List<DatagramChannel> opened = new ArrayList<>();

    DatagramChannel open(StandardProtocolFamily family) throws IOException {
        DatagramChannel channel = DatagramChannel.open(family);
        opened.add(channel);
        return channel;
    }

    /** Every peer on the host binds the same port, and each gets a copy. */
    DatagramChannel shared(StandardProtocolFamily family) throws IOException {
        return open(family).setOption(StandardSocketOptions.SO_REUSEADDR, true);
    }

    /** Unix filters by binding to the destination. Windows refuses that, and filters by the adapter's address. */
    DatagramChannel receiving(StandardProtocolFamily family, InetAddress destination, int port, Adapter adapter)
            throws IOException {
        DatagramChannel channel = shared(family);
        try {
            return channel.bind(new InetSocketAddress(destination, port));
        } catch (IOException refused) {
            InetAddress own = adapter.addresses().stream()
                    .filter(address -> address.getClass() == destination.getClass())
                    .findFirst()
                    .orElseThrow(() -> refused);
            return channel.bind(new InetSocketAddress(own, port));
        }
    }

    @Override
    public void close() {
        for (DatagramChannel channel : opened) {
            try {
                channel.close();
            } catch (IOException e) {
                Logger.debug(e, "A UDP socket did not close cleanly");
            }
        }
    }
}
