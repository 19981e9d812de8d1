package org.aqualife.app.multihost;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** A faulty device for the test network: endless mDNS records, some malformed, and noise on Aqualife's UDP port. */
final class Babbler {
    private static final int PACKETS = 1_500;
    private static final int RECORDS_PER_PACKET = 40;

    private Babbler() {}

    /** Takes the broadcast address of a subnet of the test network. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        InetSocketAddress aqualife = new InetSocketAddress(arguments[0], 24780);
        InetSocketAddress mdns = new InetSocketAddress("224.0.0.251", 5353);
        try (DatagramSocket socket = new DatagramSocket(5353)) {
            for (int i = 0; i < PACKETS; i++) {
                byte[] packet = answers(i);
                socket.send(new DatagramPacket(packet, packet.length, mdns));
                socket.send(new DatagramPacket(packet, packet.length, aqualife));
                Thread.sleep(2);
            }
        }
    }

    private static byte[] answers(int number) {
        ByteBuffer packet = ByteBuffer.allocate(1_500);
        packet.putInt(0x8400).putInt(RECORDS_PER_PACKET).putInt(0);
        for (int i = 1; i < RECORDS_PER_PACKET; i++) {
            addressRecord(packet, "d" + number + "-" + i).putShort((short) 4).put(new byte[] {10, 88, 1, 99});
        }
        // As a door camera sends it: a pointer to a name where four bytes of address belong.
        addressRecord(packet, "camera").putShort((short) 2).putShort((short) 0xc00c);
        return Arrays.copyOf(packet.array(), packet.position());
    }

    /** Up to the length of its data: the name in .local, type A, class IN, and an hour to live. */
    private static ByteBuffer addressRecord(ByteBuffer packet, String name) {
        for (String label : List.of(name, "local", "")) {
            packet.put((byte) label.length()).put(label.getBytes(US_ASCII));
        }
        return packet.putShort((short) 1).putShort((short) 1).putInt(3_600);
    }
}
