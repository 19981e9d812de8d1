package javax.jmdns.fake;

import org.slf4j.LoggerFactory;

/** Logs from one of JmDNS's packages, as JmDNS does. */
public final class OddPacket {
    private OddPacket() {}

    public static void log() {
        LoggerFactory.getLogger(OddPacket.class).warn("an odd packet");
        LoggerFactory.getLogger(OddPacket.class).error("a {} failure", "real");
    }
}
