package org.aqualife.overlay.net.link;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.List;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.Contact;
import org.aqualife.overlay.Key;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.wire.Codec;

/** Speaks docs/wire.md over a plain socket, a step at a time. */
final class RawPeer implements AutoCloseable {
    final Contact contact;
    final byte[] hello;

    private final Socket socket;
    private final DataInputStream in;
    private final NoiseSession noise;

    /** Connects, and exchanges hellos. */
    RawPeer(Bench bench, long identity, Host host) throws IOException, GeneralSecurityException {
        contact = new Contact(new PeerId(identity, 1), new Key(0, 0), "raw", List.of());
        socket = new Socket(host.address.host(), host.address.port());
        socket.setSoTimeout(30_000);
        in = new DataInputStream(socket.getInputStream());
        readData();
        noise = new NoiseSession(bench.key, true, readData());
        hello = noise.writeHello(contact.id());
        writeData(hello);
        noise.readHello(readData());
    }

    /** Makes this connection the link to a host with a lower id. */
    RawPeer linked() throws IOException, GeneralSecurityException {
        write(Frame.signal(Frame.OFFER));
        if (read().kind() != Frame.ADOPT) {
            throw new IOException("the offer was not adopted");
        }
        write(new Frame(Frame.CONTACT, Bytes.of(Codec.pack(contact))));
        return this;
    }

    void say(String text) throws IOException {
        write(new Frame(Frame.MESSAGE, Bytes.of(Codec.standard().encode(Host.text(text)))));
    }

    void write(Frame frame) throws IOException {
        writeData(noise.seal(frame));
    }

    Frame read() throws IOException, GeneralSecurityException {
        return noise.open(readData());
    }

    void writeData(byte[] data) throws IOException {
        ByteBuffer frame = ByteBuffer.allocate(Framing.HEADER_BYTES + data.length);
        socket.getOutputStream()
                .write(frame.putShort((short) (data.length + 1))
                        .put((byte) 2)
                        .put(data)
                        .array());
    }

    private byte[] readData() throws IOException {
        int length = in.readUnsignedShort();
        in.readByte();
        return in.readNBytes(length - 1);
    }

    /** Waits for the next byte, or for the end. */
    boolean isClosedByHost() throws IOException {
        return in.read() == -1;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
