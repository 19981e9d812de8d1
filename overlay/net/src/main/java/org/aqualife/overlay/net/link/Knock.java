package org.aqualife.overlay.net.link;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import org.aqualife.overlay.Bytes;
import org.aqualife.overlay.PeerId;
import org.aqualife.overlay.net.adapter.Adapters;
import org.jspecify.annotations.Nullable;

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

    public static Knock of(Outcome outcome) {
        return new Knock(outcome, null);
    }

    /** Blocks for a dial's and a handshake's time, and as long again if the key is refused. */
    public static Knock at(InetSocketAddress target, Adapters adapters, Bytes key, long tag) {
        if (!adapters.mayDial(target)) {
            return of(Outcome.OTHER_ADAPTER);
        }
        Knock greeted = call(target, connection -> greet(connection, key));
        return greeted.outcome == Outcome.OTHER_WORLD ? call(target, connection -> queryTag(connection, tag)) : greeted;
    }

    private interface Conversation {
        Knock over(ProbeConnection connection) throws IOException, GeneralSecurityException;
    }

    private static Knock call(InetSocketAddress target, Conversation conversation) {
        try (ProbeConnection connection = ProbeConnection.to(target)) {
            return converse(connection, conversation);
        } catch (SocketTimeoutException e) {
            return of(Outcome.SILENT);
        } catch (ConnectException e) {
            return of(Outcome.CLOSED);
        } catch (IOException e) {
            return of(Outcome.NO_ROUTE);
        }
    }

    private static Knock converse(ProbeConnection connection, Conversation conversation) {
        try {
            byte[] welcome = connection.readWelcome();
            if (Arrays.equals(welcome, ProbeConnection.WELCOME)) {
                return conversation.over(connection);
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

    private static Knock greet(ProbeConnection connection, Bytes key) throws IOException, GeneralSecurityException {
        PeerId peer = connection.readHello(connection.sendHello(key, 0));
        return peer == null ? of(Outcome.OTHER_WORLD) : new Knock(Outcome.ANSWERED, peer);
    }

    private static Knock queryTag(ProbeConnection connection, long tag) throws IOException {
        byte[] unusedChallenge = connection.read();
        connection.write(TagQueries.question(tag));
        boolean same = Arrays.equals(connection.read(), new byte[] {TagQueries.SAME_WORLD});
        return of(same ? Outcome.OTHER_PASSPHRASE : Outcome.OTHER_WORLD);
    }
}
