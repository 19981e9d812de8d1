package org.aqualife.overlay.net.link;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Tells a wrong passphrase from another world, which a refused hello does not. In place of a hello, a dialler may send
 * its world's tag. The answer is only yes or no, so the listener gives no tag away.
 *
 * @param tag that of this peer's world
 * @param turnedAway is told, on the event loop, where the hello of a greeting was refused
 */
public record TagQueries(long tag, Consumer<InetSocketAddress> turnedAway) {
    static final int BYTES = Long.BYTES;
    static final byte SAME_WORLD = 1;
    static final byte OTHER_WORLD = 0;

    static byte[] question(long tag) {
        return ByteBuffer.allocate(BYTES).putLong(tag).array();
    }

    byte[] answer(byte[] question) {
        return new byte[] {Arrays.equals(question, question(tag)) ? SAME_WORLD : OTHER_WORLD};
    }
}
