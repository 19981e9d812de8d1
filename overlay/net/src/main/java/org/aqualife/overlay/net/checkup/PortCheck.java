package org.aqualife.overlay.net.checkup;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.nio.channels.ServerSocketChannel;
import java.util.stream.IntStream;
import org.aqualife.overlay.net.adapter.Adapters;

/** Tries ports as a node would, and lets go of them at once. */
public final class PortCheck {
    private PortCheck() {}

    /** The first port in this range at which a node could listen, or 0. */
    public static int firstFreeTcp(Adapters adapters, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .filter(port -> adapters.listening(port).stream().allMatch(PortCheck::isFree))
                .findFirst()
                .orElse(0);
    }

    private static boolean isFree(InetSocketAddress address) {
        try (ServerSocketChannel channel = ServerSocketChannel.open()) {
            channel.bind(address);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Why the sockets for broadcasts did not all open. */
    public static Checkup.UdpPort udpFault(Adapters adapters, int port) {
        for (InetAddress own : adapters.addresses()) {
            try (DatagramChannel channel = DatagramChannel.open()) {
                channel.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(new InetSocketAddress(own, port));
            } catch (BindException e) {
                return Checkup.UdpPort.TAKEN;
            } catch (IOException e) {
                return Checkup.UdpPort.FAULTY;
            }
        }
        return Checkup.UdpPort.FAULTY;
    }
}
