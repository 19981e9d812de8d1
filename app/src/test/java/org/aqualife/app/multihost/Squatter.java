package org.aqualife.app.multihost;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Another program on Aqualife's ports. It shares neither, and broadcasts its own datagrams and a later release's. */
final class Squatter {
    private static final int PORT = 24_780;
    private static final int ROUNDS = 600;

    private Squatter() {}

    /** The argument is the subnet's broadcast address. */
    public static void main(String[] arguments) throws Exception {
        try (DatagramSocket udp = new DatagramSocket(PORT);
                ServerSocket tcp = new ServerSocket(PORT)) {
            tcp.setSoTimeout(200);
            System.out.println("ready");
            for (int round = 0; round < ROUNDS; round++) {
                for (String text : List.of("HELLO printer", "AQUA\2 and what a later release says")) {
                    byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
                    udp.send(new DatagramPacket(bytes, bytes.length, new InetSocketAddress(arguments[0], PORT)));
                }
                try (Socket caller = tcp.accept()) {
                    caller.getOutputStream().write("220 printer is ready\r\n".getBytes(StandardCharsets.US_ASCII));
                } catch (SocketTimeoutException nobodyCalled) {
                    // Time for the next broadcast.
                }
            }
        }
    }
}
