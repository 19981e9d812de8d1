package org.aqualife.overlay.net.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import org.aqualife.overlay.Bytes;

/**
 * Finds a path that carries small packets and silently drops full ones. A link over it comes up, and stalls at its first
 * large message. Java cannot limit the size of TCP's segments, so all that can be done is to say so.
 */
public final class MtuProbe {
    /** More than an Ethernet packet holds. */
    static final int PADDING_BYTES = 2_000;

    /** Each on a connection of its own, so that ordinary loss does not explain the silence. */
    private static final int TRIES = 3;

    /** Time for TCP to repeat a lost segment twice. */
    private static final int MILLIS_PER_TRY = 1_000;

    private MtuProbe() {}

    /**
     * True only if long hellos get no answer while a short one that is sent after them does, which rules out a peer that
     * is gone, slow or of another world. It blocks for some seconds.
     */
    public static boolean losesLargePackets(InetSocketAddress target, Bytes key) {
        List<ProbeConnection> unanswered = new ArrayList<>();
        try {
            while (unanswered.size() < TRIES) {
                ProbeConnection large = ProbeConnection.to(target);
                unanswered.add(large);
                large.readWelcome();
                large.sendHello(key, PADDING_BYTES);
                if (large.respondsWithin(MILLIS_PER_TRY)) {
                    return false;
                }
            }
            try (ProbeConnection small = ProbeConnection.to(target)) {
                small.readWelcome();
                if (small.readHello(small.sendHello(key, 0)) == null) {
                    return false;
                }
            }
            for (ProbeConnection large : unanswered) {
                if (large.hasInput()) {
                    return false;
                }
            }
            return true;
        } catch (IOException | GeneralSecurityException inconclusive) {
            return false;
        } finally {
            unanswered.forEach(ProbeConnection::close);
        }
    }
}
