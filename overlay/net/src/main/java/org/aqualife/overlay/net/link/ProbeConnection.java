package org.aqualife.overlay.net.link;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.PeerId;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** The dialler's side of a handshake that is not meant to become a link, on a blocking socket. */
final class ProbeConnection implements AutoCloseable {
    static final byte[] WELCOME = {0, 6, 0, 'A', 'Q', 'U', 'A', 1};

    private final Socket socket = new Socket(Proxy.NO_PROXY);

    private ProbeConnection() {}

    /** It closes by itself after a handshake's time. */
    static ProbeConnection to(InetSocketAddress target) throws IOException {
        ProbeConnection connection = new ProbeConnection();
        try {
            connection.socket.connect(target, (int) LinkLimits.DIAL_TIME);
        } catch (IOException | RuntimeException e) {
            connection.close();
            throw e;
        }
        // A time-out for each read would let a trickle of bytes hold the thread.
        CompletableFuture.delayedExecutor(LinkLimits.HANDSHAKE_TIME, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(connection::close);
        return connection;
    }

    /** What came in place of {@link #WELCOME}, which is less if the connection ended. */
    byte[] readWelcome() throws IOException {
        return socket.getInputStream().readNBytes(WELCOME.length);
    }

    /** Reads the challenge and answers it. */
    NoiseSession sendHello(Bytes key, int padding) throws IOException {
        // Under its own id, a peer that dials itself would be refused as if the key were wrong.
        SecureRandom random = new SecureRandom();
        NoiseSession session = new NoiseSession(key, true, read());
        write(session.writeHello(new PeerId(random.nextLong(), random.nextLong()), padding));
        return session;
    }

    /** Null if the hello was refused. */
    @Nullable
    PeerId readHello(NoiseSession session) throws IOException, GeneralSecurityException {
        byte[] answer = read();
        return answer.length == 1 ? null : session.readHello(answer);
    }

    /** Whether a byte or the end of the stream comes in time. The byte is used up. */
    boolean respondsWithin(int millis) throws IOException {
        socket.setSoTimeout(millis);
        try {
            socket.getInputStream().read();
            return true;
        } catch (SocketTimeoutException e) {
            return false;
        }
    }

    boolean hasInput() throws IOException {
        return socket.getInputStream().available() > 0;
    }

    void write(byte[] body) throws IOException {
        ByteBuffer packet = ByteBuffer.allocate(Framing.HEADER_BYTES + body.length);
        packet.putShort((short) (1 + body.length)).put(Framing.DATA).put(body);
        socket.getOutputStream().write(packet.array());
    }

    byte[] read() throws IOException {
        DataInputStream in = new DataInputStream(socket.getInputStream());
        int length = in.readUnsignedShort();
        if (length < 1 || length > LinkLimits.HELLO_BYTES || in.readByte() != Framing.DATA) {
            throw new ProtocolException("not a packet of a handshake");
        }
        byte[] body = new byte[length - 1];
        in.readFully(body);
        return body;
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            Logger.debug(e, "A socket did not close cleanly");
        }
    }
}
