package org.aqualife.overlay.net.link;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.adapter.Adapters;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * What came of dialling one address only to learn who is there. The handshake is broken off before either end has
 * adopted the connection, so the peer at the other end never hears of it.
 *
 * @param peer who answered, if the outcome is {@link Outcome#ANSWERED}
 */
public record Knock(Outcome outcome, @Nullable PeerId peer) {
    /** From the one that says least about what is at the address to the one that says most. */
    public enum Outcome {
        UNRESOLVED,
        OTHER_ADAPTER,
        NO_ROUTE,
        SILENT,
        CLOSED,
        /** It accepts the connection and says nothing, as a web server or a suspended peer does. */
        MUTE,
        OTHER_PROGRAM,
        OTHER_RELEASE,
        OTHER_WORLD,
        OTHER_PASSPHRASE,
        ANSWERED
    }

    private static final byte[] WELCOME = {0, 6, 0, 'A', 'Q', 'U', 'A', 1};

    /** A challenge and a hello are far shorter. */
    private static final int MAX_PACKET = 1_024;

    public static Knock of(Outcome outcome) {
        return new Knock(outcome, null);
    }

    /** Blocks for a dial's and a handshake's time, and as long again if the key is refused. */
    public static Knock at(InetSocketAddress target, Adapters adapters, Bytes key, long tag) {
        if (!adapters.mayDial(target)) {
            return of(Outcome.OTHER_ADAPTER);
        }
        Knock greeted = call(target, (socket, challenge) -> greet(socket, challenge, key));
        return greeted.outcome == Outcome.OTHER_WORLD
                ? call(target, (socket, challenge) -> enquire(socket, tag))
                : greeted;
    }

    private interface Talk {
        Knock after(Socket socket, byte[] challenge) throws IOException, GeneralSecurityException;
    }

    private static Knock call(InetSocketAddress target, Talk talk) {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(target, (int) LinkLimits.DIAL_TIME);
            return converse(socket, talk);
        } catch (SocketTimeoutException e) {
            return of(Outcome.SILENT);
        } catch (ConnectException e) {
            return of(Outcome.CLOSED);
        } catch (IOException e) {
            return of(Outcome.NO_ROUTE);
        }
    }

    private static Knock converse(Socket socket, Talk talk) {
        // A time-out for each read would let a trickle of bytes hold the thread.
        CompletableFuture.delayedExecutor(LinkLimits.HANDSHAKE_TIME, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> hangUp(socket));
        try {
            byte[] welcome = socket.getInputStream().readNBytes(WELCOME.length);
            if (Arrays.equals(welcome, WELCOME)) {
                return talk.after(socket, read(socket));
            }
            if (new String(welcome, StandardCharsets.ISO_8859_1).contains("AQUA")) {
                return of(Outcome.OTHER_RELEASE);
            }
            return of(welcome.length == 0 ? Outcome.MUTE : Outcome.OTHER_PROGRAM);
        } catch (GeneralSecurityException | ProtocolException e) {
            return of(Outcome.OTHER_PROGRAM);
        } catch (IOException e) {
            return of(Outcome.MUTE);
        }
    }

    private static Knock greet(Socket socket, byte[] challenge, Bytes key)
            throws IOException, GeneralSecurityException {
        // Under its own id, a peer that knocks at its own door would be refused as if the key were wrong.
        SecureRandom random = new SecureRandom();
        NoiseSession session = new NoiseSession(key, true, challenge);
        write(socket, session.writeHello(new PeerId(random.nextLong(), random.nextLong())));
        byte[] answer = read(socket);
        return answer.length == 1 ? of(Outcome.OTHER_WORLD) : new Knock(Outcome.ANSWERED, session.readHello(answer));
    }

    private static Knock enquire(Socket socket, long tag) throws IOException {
        write(socket, Enquiries.question(tag));
        boolean same = Arrays.equals(read(socket), new byte[] {Enquiries.SAME_WORLD});
        return of(same ? Outcome.OTHER_PASSPHRASE : Outcome.OTHER_WORLD);
    }

    private static void write(Socket socket, byte[] body) throws IOException {
        ByteBuffer packet = ByteBuffer.allocate(Framing.HEADER_BYTES + body.length);
        packet.putShort((short) (1 + body.length)).put(Framing.DATA).put(body);
        socket.getOutputStream().write(packet.array());
    }

    private static byte[] read(Socket socket) throws IOException {
        DataInputStream in = new DataInputStream(socket.getInputStream());
        int length = in.readUnsignedShort();
        if (length < 1 || length > MAX_PACKET || in.readByte() != Framing.DATA) {
            throw new ProtocolException("not a packet of a handshake");
        }
        byte[] body = new byte[length - 1];
        in.readFully(body);
        return body;
    }

    private static void hangUp(Socket socket) {
        try {
            socket.close();
        } catch (IOException e) {
            Logger.debug(e, "A socket did not close cleanly");
        }
    }
}
